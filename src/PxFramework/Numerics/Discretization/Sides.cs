using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>
/// The sides of triangles. Side k leads from the corner at index k of the mesh's corners to the next one.
/// </summary>
internal static class Sides
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(int side) => side % 3 == 2 ? side - 2 : side + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Previous(int side) => side % 3 == 0 ? side + 2 : side - 1;

    public static long Key(int[] corners, int side) => BoundaryTerms.Key(corners[side], corners[Next(side)]);

    /// <summary>The neighbour's side on the same edge, or −1 on the outline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Twins(Mesh mesh)
    {
        // Each vertex keeps a chain of the sides that still wait for their twin and have it as their lesser end.
        int[] corners = mesh.Corners;
        var waiting = new int[mesh.VertexCount];
        int[] twins = GC.AllocateUninitializedArray<int>(corners.Length);
        int[] chain = GC.AllocateUninitializedArray<int>(corners.Length);
        Array.Fill(waiting, -1);
        for (int side = 0; side < corners.Length; side++)
        {
            int from = corners[side], to = corners[Next(side)];
            ref int link = ref waiting[Math.Min(from, to)];
            while (link >= 0 && !(corners[link] == to && corners[Next(link)] == from))
            {
                link = ref chain[link];
            }

            int twin = twins[side] = link;
            chain[side] = -1;
            link = twin < 0 ? side : chain[twin];
            if (twin >= 0)
            {
                twins[twin] = side;
            }
        }

        return twins;
    }

    /// <summary>The sides that lie on some edges, each with its edge's key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<(int Side, long Key)> On(Mesh mesh, IEnumerable<long> keys)
    {
        HashSet<long> wanted = [.. keys];
        var isEnd = new bool[mesh.VertexCount];
        int[] corners = mesh.Corners;
        foreach (long key in wanted)
        {
            (int from, int to) = BoundaryTerms.Ends(key);
            isEnd[from] = isEnd[to] = true;
        }

        var found = new List<(int, long)>();
        for (int side = 0; side < corners.Length && wanted.Count > 0; side++)
        {
            if (isEnd[corners[side]] && isEnd[corners[Next(side)]] && wanted.Contains(Key(corners, side)))
            {
                found.Add((side, Key(corners, side)));
            }
        }

        return found;
    }
}
