using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>
/// How firmly vertices are tied to each other and to the ground, which is the Dirichlet vertices and the mass terms. A tie is
/// the best, over all paths, of the least stiffness on the path. Kruskal's maximum spanning tree gives them all.
/// </summary>
/// <remarks>Stiffnesses are logarithms, rounded down to whole numbers, so that one counting pass sorts them.</remarks>
internal sealed class Ties(int[] corners, bool[] isFixed, double[] lumpedMass, ConnectedParts parts)
{
    /// <summary>Beyond the logarithm of any double.</summary>
    private const int Range = 750;

    private readonly double leastHoldingMass = parts.LeastHoldingMass;
    private readonly int ground = isFixed.Length;
    private readonly bool[] needsAnchor = new bool[parts.Count];
    private readonly int[] starts = new int[2 * Range + 2];

    /// <summary>Most problems never need them, so they are allocated on first use.</summary>
    private int[] order = [], parent = [], size = [];
    private double[] mass = [];

    /// <summary>The stiffness at which each vertex joined its parent. It never rises on the way to the ground.</summary>
    private float[] joined = [];

    /// <summary>
    /// Lowers each stiffness to a multiple of its triangle's hold, and returns the triangles where that changed it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Cap(Span<double> logStiffness, double logContrast, double massFactor)
    {
        (double least, double greatest, _) = Simd.Extremes.Of(logStiffness);
        double weakest = double.IsFinite(leastHoldingMass) ? Math.Min(least, Math.Log(massFactor * leastHoldingMass)) : least;
        if (greatest <= weakest + logContrast)
        {
            return [];
        }

        Find(logStiffness, massFactor);
        var capped = new List<int>();
        for (int t = 0; t < logStiffness.Length; t++)
        {
            if (logStiffness[t] > weakest + logContrast && Hold(t) + logContrast is var cap && logStiffness[t] > cap)
            {
                logStiffness[t] = Math.Max(cap, -Range);
                capped.Add(t);
            }
        }

        return [.. capped];
    }

    /// <summary>Takes the logarithm of each triangle's stiffness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(ReadOnlySpan<double> logStiffness, double massFactor)
    {
        if (order.Length == 0)
        {
            order = new int[logStiffness.Length];
            parent = new int[ground + 1];
            size = new int[ground + 1];
            mass = new double[ground + 1];
            joined = new float[ground + 1];
        }

        Sort(logStiffness);
        for (int v = 0; v < ground; v++)
        {
            parent[v] = isFixed[v] ? ground : v;
            joined[v] = isFixed[v] ? float.PositiveInfinity : float.NegativeInfinity;
            size[v] = 1;
            mass[v] = massFactor * lumpedMass[v];
        }

        parent[ground] = ground;
        joined[ground] = float.NegativeInfinity;
        int level = int.MaxValue;
        double stiffness = 0;
        for (int part = 0; part < needsAnchor.Length; part++)
        {
            needsAnchor[part] = parts.IsFree(part);
        }

        foreach (int t in order)
        {
            if (Level(logStiffness[t]) != level)
            {
                level = Level(logStiffness[t]);
                stiffness = Math.Exp(level);
            }

            // A part with only flux conditions may lie anywhere, so its stiffest triangle serves as its ground.
            if (needsAnchor[parts.PartOf[corners[3 * t]]])
            {
                needsAnchor[parts.PartOf[corners[3 * t]]] = false;
                Attach(corners[3 * t], ground, level);
            }

            int root = Join(Root(corners[3 * t], stiffness), Root(corners[3 * t + 1], stiffness), level, stiffness);
            Join(root, Root(corners[3 * t + 2], stiffness), level, stiffness);
        }

        for (int v = 0; v < ground; v++)
        {
            Root(v, 0);
        }
    }

    /// <summary>The tie of a triangle's best-held corner to the ground.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Hold(int triangle) => Math.Max(
        Between(corners[3 * triangle], ground),
        Math.Max(Between(corners[3 * triangle + 1], ground), Between(corners[3 * triangle + 2], ground)));

    /// <summary>The weakest tie among a triangle's corners.</summary>
    public double Within(int triangle) =>
        Math.Min(Between(corners[3 * triangle], corners[3 * triangle + 1]),
            Between(corners[3 * triangle], corners[3 * triangle + 2]));

    private static int Level(double log) => (int)Math.Floor(Math.Clamp(log, 1 - Range, Range));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Between(int a, int b)
    {
        float tie = float.PositiveInfinity;
        while (a != b && tie > float.NegativeInfinity)
        {
            // Among equal ties the smaller tree is the lower one.
            bool climbsA = b == ground || (a != ground && (joined[a] > joined[b] || (joined[a] == joined[b] && size[a] < size[b])));
            ref int lower = ref climbsA ? ref a : ref b;
            tie = Math.Min(tie, joined[lower]);
            lower = parent[lower];
        }

        return tie;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sort(ReadOnlySpan<double> logStiffness)
    {
        Array.Clear(starts);
        foreach (double log in logStiffness)
        {
            starts[Range + 1 - Level(log)]++;
        }

        for (int i = 1; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }

        for (int t = 0; t < order.Length; t++)
        {
            order[starts[Range - Level(logStiffness[t])]++] = t;
        }
    }

    /// <summary>A tree whose mass exceeds the stiffness at hand is held by that mass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Root(int vertex, double stiffness)
    {
        while (parent[vertex] != vertex)
        {
            vertex = parent[vertex];
        }

        return vertex != ground && mass[vertex] > stiffness ? Attach(vertex, ground, (float)Math.Log(mass[vertex])) : vertex;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Join(int a, int b, int level, double stiffness)
    {
        a = parent[a];
        if (a == b)
        {
            return a;
        }

        int root = b == ground || (a != ground && size[a] < size[b]) ? Attach(a, b, level) : Attach(b, a, level);
        return root != ground && mass[root] > stiffness ? Attach(root, ground, level) : root;
    }

    private int Attach(int child, int root, float level)
    {
        parent[child] = root;
        joined[child] = level;
        size[root] += size[child];
        mass[root] += mass[child];
        return root;
    }
}
