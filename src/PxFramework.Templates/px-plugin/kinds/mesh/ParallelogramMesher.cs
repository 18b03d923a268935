using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace MyPlugin;

/// <summary>The keys of the component's section, with their defaults. px checks them and lists them.</summary>
public sealed record ParallelogramOptions
{
    [Description("The number of cells along each side.")]
    [Range(1, 10_000)]
    public int Cells { get; init; } = 32;

    [Description("How far the top is moved to the right of the bottom.")]
    [Range(0.0, 2.0)]
    public double Shear { get; init; } = 0.5;
}

/// <summary>The unit square, sheared. The same options must always give the same mesh.</summary>
public sealed class ParallelogramMesher(ParallelogramOptions options) : IMesher
{
    public Mesh CreateMesh(MeshContext context)
    {
        // This refuses a mesh that is too large before any memory is taken.
        int cells = options.Cells;
        context.CheckSize(2.0 * cells * cells, "mesh.cells");

        int side = cells + 1;
        double[] y = [.. Enumerable.Range(0, side * side).Select(v => (double)(v / side) / cells)];
        double[] x = [.. y.Select((height, v) => (double)(v % side) / cells + options.Shear * height)];

        // A triangle is three vertices, and a cell is two triangles that share its shorter diagonal.
        IEnumerable<int> corners = Enumerable.Range(0, cells * cells).Select(cell => cell / cells * side + cell % cells);
        int[] triangles = [.. corners.SelectMany(v => new[] { v, v + 1, v + side, v + 1, v + side + 1, v + side })];

        // An edge is two vertices. A problem can set a condition on a boundary by its name.
        int[] bottom = [.. Enumerable.Range(0, cells).SelectMany(v => new[] { v, v + 1 })];
        return new Mesh(x, y, triangles, [new MeshBoundary("bottom", null, bottom)]);
    }
}
