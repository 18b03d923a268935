using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>
/// A constant near u on each connected part of the mesh. The loop solves for the difference,
/// so that 300 K plus a small variation keeps all the digits of the variation.
/// </summary>
internal static class Levels
{
    /// <summary>The middle of the Dirichlet values, or else the constant that balances the load.</summary>
    /// <exception cref="InputException">A part has neither, so its solution is not unique.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Find(Mesh mesh, BoundaryTerms boundary, double[] load, double[] lumpedMass, out double leastHoldingMass)
    {
        int[] partOf = Parts(mesh, out int count);
        var parts = new (double Least, double Greatest, double Load, double Mass)[count];
        Array.Fill(parts, (double.PositiveInfinity, double.NegativeInfinity, 0, 0));
        for (int v = 0; v < partOf.Length; v++)
        {
            ref var part = ref parts[partOf[v]];
            (part.Load, part.Mass) = (part.Load + load[v], part.Mass + lumpedMass[v]);
            if (boundary.IsFixed[v])
            {
                (part.Least, part.Greatest) = (Math.Min(part.Least, boundary.Values[v]), Math.Max(part.Greatest, boundary.Values[v]));
            }
        }

        leastHoldingMass = parts.Min(part => part.Least <= part.Greatest ? double.PositiveInfinity : part.Mass);
        var levels = new double[partOf.Length];
        for (int v = 0; v < levels.Length; v++)
        {
            var part = parts[partOf[v]];
            levels[v] = part.Least <= part.Greatest ? part.Least / 2 + part.Greatest / 2
                : part.Mass > 0 ? part.Load / part.Mass
                : throw NotUnique(count == 1 ? "the domain" : $"the part of the domain around {mesh.Describe(v)}");
        }

        return levels;
    }

    private static InputException NotUnique(string part) => new(
        $"problem.boundaries: {part} has only flux conditions, so u is not unique there. " +
        "Give it a dirichlet condition, a robin condition with alpha > 0, or a reaction c > 0.");

    /// <summary>Numbers the connected parts, by union and find.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Parts(Mesh mesh, out int count)
    {
        int[] parent = [.. Enumerable.Range(0, mesh.VertexCount)], corners = mesh.Corners;
        for (int i = 0; i < corners.Length; i += 3)
        {
            int a = Root(parent, corners[i]), b = Root(parent, corners[i + 1]), c = Root(parent, corners[i + 2]);
            parent[a] = parent[b] = parent[c] = Math.Min(a, Math.Min(b, c));
        }

        // A parent comes before its children, so it has its number by the time that they ask.
        count = 0;
        for (int v = 0; v < parent.Length; v++)
        {
            parent[v] = parent[v] == v ? count++ : parent[parent[v]];
        }

        return parent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Root(int[] parent, int vertex)
    {
        while (parent[vertex] != vertex)
        {
            vertex = parent[vertex] = parent[parent[vertex]];
        }

        return vertex;
    }
}
