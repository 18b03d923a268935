using System.Collections;
using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>
/// A mesh as the solver numbers it, and the way back to the user's order. In a scattered order, such as Gmsh's, every pass
/// over a large mesh waits for memory.
/// </summary>
internal sealed class Renumbering
{
    /// <summary>The new number of each of the user's vertices, or null where the order is kept.</summary>
    private readonly int[]? vertexPlaces;

    private Renumbering(Mesh given, Mesh sorted, int[]? vertexPlaces)
    {
        Given = given;
        Sorted = sorted;
        this.vertexPlaces = vertexPlaces;
    }

    public Mesh Given { get; }

    public Mesh Sorted { get; }

    public static Renumbering None(Mesh mesh) => new(mesh, mesh, null);

    public static Renumbering IfScattered(Mesh mesh) => Locality.IsScattered(mesh) ? AlongCurve(mesh) : None(mesh);

    /// <summary>Puts the vertices in Morton order, and the triangles in the order of their first vertex.</summary>
    public static Renumbering AlongCurve(Mesh mesh)
    {
        int[] vertexOrder = Locality.MortonOrder(mesh.XArray, mesh.YArray), places = Inverse(vertexOrder);
        (int[] corners, int[] triangleOrder) = Locality.SortTriangles(mesh.Corners, places);
        int[] trianglePlaces = mesh.Regions.Count > 0 ? Inverse(triangleOrder) : [];
        var sorted = new Mesh(
            Pick(mesh.XArray, vertexOrder),
            Pick(mesh.YArray, vertexOrder),
            corners,
            Pick(places, mesh.Outline),
            mesh.Area,
            new MeshParts(
                [.. mesh.Boundaries.Select(part => part.With(Pick(places, part.Edges)))],
                [.. mesh.Regions.Select(part =>
                    new MeshRegion(part.Name, part.Number, Pick(trianglePlaces, part.Triangles)))],
                [.. mesh.Points.Select(part => new MeshPoint(part.Name, part.Number, Pick(places, part.Vertices)))],
                [.. mesh.Curves.Select(curve => new MeshCurve(Pick(places, curve.Edges), curve.Project))]))
        {
            Origins = new(triangleOrder, mesh.TriangleCount, mesh.Origins),
            HasExactShape = mesh.HasExactShape,
            Ancestors = mesh.Ancestors,
        };
        return new Renumbering(mesh, sorted, places) { TriangleOrder = triangleOrder };
    }

    /// <summary>The user's number of each sorted triangle.</summary>
    private int[]? TriangleOrder { get; init; }

    public int GivenTriangle(int sorted) => TriangleOrder?[sorted] ?? sorted;

    /// <summary>Values at the user's vertices, in the solver's order.</summary>
    public double[] SortVertices(double[] values) => vertexPlaces is null ? values : Scatter(values, vertexPlaces, null);

    /// <summary>Values at the solver's vertices, in the user's order.</summary>
    public double[] RestoreVertices(double[] values, double[]? memory = null) =>
        vertexPlaces is null ? values : Pick(values, vertexPlaces, memory);

    /// <summary>Values on the solver's triangles, in the user's order.</summary>
    public double[] RestoreTriangles(double[] values, double[]? memory = null) =>
        TriangleOrder is null ? values : Scatter(values, TriangleOrder, memory);

    public BitArray? RestoreTriangles(BitArray? flags)
    {
        if (flags is null || TriangleOrder is null)
        {
            return flags;
        }

        var restored = new BitArray(flags.Length);
        for (int t = 0; t < flags.Length; t++)
        {
            restored[TriangleOrder[t]] = flags[t];
        }

        return restored;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static T[] Pick<T>(T[] values, ReadOnlySpan<int> indices, T[]? memory = null)
    {
        T[] picked = memory ?? GC.AllocateUninitializedArray<T>(indices.Length);
        for (int i = 0; i < indices.Length; i++)
        {
            picked[i] = values[indices[i]];
        }

        return picked;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Scatter(double[] values, int[] places, double[]? memory)
    {
        double[] scattered = memory ?? GC.AllocateUninitializedArray<double>(values.Length);
        for (int i = 0; i < places.Length; i++)
        {
            scattered[places[i]] = values[i];
        }

        return scattered;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Inverse(int[] order)
    {
        int[] places = GC.AllocateUninitializedArray<int>(order.Length);
        for (int i = 0; i < order.Length; i++)
        {
            places[order[i]] = i;
        }

        return places;
    }
}
