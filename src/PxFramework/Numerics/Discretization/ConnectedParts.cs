using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>The connected parts of the mesh, and what holds the level of u on each.</summary>
internal sealed class ConnectedParts
{
    private readonly (double Least, double Greatest, double Mass)[] holds;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ConnectedParts(Mesh mesh, BoundaryTerms boundary, double[] lumpedMass)
    {
        PartOf = Parts(mesh, out int count);
        holds = new (double, double, double)[count];
        Array.Fill(holds, (double.PositiveInfinity, double.NegativeInfinity, 0));
        for (int v = 0; v < PartOf.Length; v++)
        {
            ref var part = ref holds[PartOf[v]];
            part.Mass += lumpedMass[v];
            if (boundary.IsFixed[v])
            {
                part.Least = Math.Min(part.Least, boundary.Values[v]);
                part.Greatest = Math.Max(part.Greatest, boundary.Values[v]);
            }
        }
    }

    public int[] PartOf { get; }

    public int Count => holds.Length;

    public bool HasFree => Enumerable.Range(0, Count).Any(IsFree);

    /// <summary>The least mass of a part that only its mass holds, or +∞.</summary>
    public double LeastHoldingMass =>
        holds.Min(part => part.Least > part.Greatest && part.Mass > 0 ? part.Mass : double.PositiveInfinity);

    /// <summary>Whether a part has only flux conditions, so that nothing holds its level.</summary>
    public bool IsFree(int part) => holds[part].Least > holds[part].Greatest && holds[part].Mass == 0;

    /// <summary>The sum of the vertices' values on each part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Sums(double[] values)
    {
        var sums = new double[Count];
        for (int v = 0; v < values.Length; v++)
        {
            sums[PartOf[v]] += values[v];
        }

        return sums;
    }

    /// <summary>
    /// A constant near u on each part: the middle of the Dirichlet values, or else the constant that balances the load. The loop
    /// solves for the difference, so that 300 K plus a small variation keeps all the digits of the variation.
    /// </summary>
    /// <param name="load">The load of each vertex.</param>
    /// <param name="freeLevels">The level of each free part, or null for 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Levels(double[] load, double[]? freeLevels)
    {
        double[] ofPart = [.. holds.Zip(Sums(load)).Select((part, index) =>
            part.First.Least <= part.First.Greatest ? part.First.Least / 2 + part.First.Greatest / 2
            : part.First.Mass > 0 ? part.Second / part.First.Mass
            : freeLevels?[index] ?? 0)];
        var levels = new double[PartOf.Length];
        for (int v = 0; v < levels.Length; v++)
        {
            levels[v] = ofPart[PartOf[v]];
        }

        return levels;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Parts(Mesh mesh, out int count)
    {
        var parts = new DisjointSets(mesh.VertexCount);
        int[] corners = mesh.Corners;
        for (int i = 0; i < corners.Length; i += 3)
        {
            parts.Join(corners[i], corners[i + 1]);
            parts.Join(corners[i], corners[i + 2]);
        }

        return parts.Number(out count);
    }
}
