using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace SamplePlugin;

public sealed record RingOptions
{
    [Description("The inner radius. The outer one is 1.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true, MaximumIsExclusive = true)]
    public double Inner { get; init; } = 0.5;

    [Description("The number of cells around.")]
    [Range(8, int.MaxValue)]
    public int Sectors { get; init; } = 64;
}

/// <summary>Radii grow in a geometric series, so that all cells are nearly square.</summary>
public sealed class RingMesher(RingOptions options) : IMesher
{
    public Mesh CreateMesh(MeshContext context)
    {
        int around = options.Sectors;
        double layers = Math.Ceiling(-Math.Log(options.Inner) * around / Math.Tau);
        context.CheckSize(2 * layers * around, "mesh.sectors");

        int across = (int)layers;
        int Vertex(int layer, int sector) => layer * around + sector % around;
        double Radius(int vertex) => Math.Pow(options.Inner, 1 - vertex / around / layers);
        MeshBoundary Circle(string name, int layer) =>
            new(name, null, [.. Enumerable.Range(0, around).SelectMany(j => new[] { Vertex(layer, j), Vertex(layer, j + 1) })]);

        IEnumerable<int> vertices = Enumerable.Range(0, (across + 1) * around);
        IEnumerable<int> triangles =
            from i in Enumerable.Range(0, across)
            from j in Enumerable.Range(0, around)
            from corner in new[] { Vertex(i, j), Vertex(i + 1, j), Vertex(i + 1, j + 1), Vertex(i, j), Vertex(i + 1, j + 1), Vertex(i, j + 1) }
            select corner;
        return new Mesh(
            [.. vertices.Select(v => Radius(v) * Math.Cos(Math.Tau * v / around))],
            [.. vertices.Select(v => Radius(v) * Math.Sin(Math.Tau * v / around))],
            [.. triangles],
            [Circle("inner", 0), Circle("outer", across)]);
    }
}
