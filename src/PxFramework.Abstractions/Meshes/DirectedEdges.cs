using System.Runtime.CompilerServices;

namespace PxFramework;

/// <summary>The counter-clockwise sides of all triangles, sorted by the vertex that they leave, then by the one that they reach.</summary>
internal sealed class DirectedEdges
{
    private readonly Mesh mesh;
    private readonly int[] starts;
    private readonly int[] targets;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DirectedEdges(Mesh mesh)
    {
        this.mesh = mesh;
        int[] corners = mesh.Corners;
        starts = new int[mesh.VertexCount + 2];
        foreach (int vertex in corners)
        {
            starts[vertex + 2]++;
        }

        for (int v = 2; v < starts.Length; v++)
        {
            starts[v] += starts[v - 1];
        }

        targets = new int[corners.Length];
        for (int i = 0; i < corners.Length; i += 3)
        {
            targets[starts[corners[i] + 1]++] = corners[i + 1];
            targets[starts[corners[i + 1] + 1]++] = corners[i + 2];
            targets[starts[corners[i + 2] + 1]++] = corners[i];
        }

        for (int v = 0; v < mesh.VertexCount; v++)
        {
            Sort(targets.AsSpan(starts[v], starts[v + 1] - starts[v]));
        }
    }

    public bool Contains(int from, int to) => Find(from, to) >= 0;

    /// <summary>The edge's place among all edges, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int from, int to)
    {
        int low = starts[from], high = starts[from + 1];
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (targets[middle] == to)
            {
                return middle;
            }

            (low, high) = targets[middle] < to ? (middle + 1, high) : (low, middle);
        }

        return -1;
    }

    /// <summary>The sides that have no opposite. A side that occurs twice means two triangles on the same side of an edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] FindOutline()
    {
        var outline = new List<int>();
        ulong[] openings = Openings();
        for (int from = 0; from < mesh.VertexCount; from++)
        {
            for (int k = starts[from]; k < starts[from + 1]; k++)
            {
                if (k > starts[from] && targets[k] == targets[k - 1])
                {
                    throw Overlap(from, targets[k]);
                }

                if (openings[from] != 0 && !Contains(targets[k], from))
                {
                    outline.Add(from);
                    outline.Add(targets[k]);
                }
            }
        }

        return [.. outline];
    }

    /// <summary>Most rows have about six entries, which the general sort spends longer calling than sorting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Sort(Span<int> row)
    {
        if (row.Length > 16)
        {
            row.Sort();
            return;
        }

        for (int i = 1; i < row.Length; i++)
        {
            int carried = row[i];
            for (int j = 0; j < i; j++)
            {
                (row[j], carried) = (Math.Min(row[j], carried), Math.Max(row[j], carried));
            }

            row[i] = carried;
        }
    }

    /// <summary>The finaliser of SplitMix64: sums of its values are equal by chance once in 2⁶⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Hash(int vertex)
    {
        ulong bits = (ulong)vertex + 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>
    /// 0 where a vertex's sides leave for the same vertices that they come from, so that each has its opposite. That spares
    /// the search for it, which in a scattered mesh misses the cache twice.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong[] Openings()
    {
        int[] corners = mesh.Corners;
        var sums = new ulong[mesh.VertexCount];
        for (int i = 0; i < corners.Length; i += 3)
        {
            ulong a = Hash(corners[i]), b = Hash(corners[i + 1]), c = Hash(corners[i + 2]);
            sums[corners[i]] += b - c;
            sums[corners[i + 1]] += c - a;
            sums[corners[i + 2]] += a - b;
        }

        return sums;
    }

    private InvalidMeshException Overlap(int from, int to)
    {
        int[] corners = mesh.Corners;
        int last = Enumerable.Range(0, corners.Length).Last(i => corners[i] == from && corners[Mesh.NextCorner(i)] == to);
        return new InvalidMeshException(
            $"two triangles overlap along the edge from {mesh.Describe(from)} to {mesh.Describe(to)}; remove one, or mesh the domain again",
                last / 3);
    }
}
