using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Meshers.Grids;

internal sealed record DiscOptions : CircleOptions
{
    [Description("The typical length of an edge. The default is a fortieth of the radius.")]
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public double? Size { get; init; }
}

/// <summary>A hexagonal lattice bent into circles: ring k has 6k vertices.</summary>
internal sealed class DiscMesher(DiscOptions options) : IMesher
{
    private const int DefaultRings = 40;

    public Mesh CreateMesh(MeshContext context)
    {
        double count = options.Size is { } size ? Math.Max(1, Math.Ceiling(options.Radius / size - 1e-9)) : DefaultRings;
        context.CheckSize(6 * count * count, "mesh.size");
        int rings = (int)count;
        double cx = options.Center[0];
        double cy = options.Center[1];
        List<double> x = [cx];
        List<double> y = [cy];
        List<int> triangles = [];
        for (int ring = 1; ring <= rings; ring++)
        {
            for (int i = 0; i < 6 * ring; i++)
            {
                (double sin, double cos) = double.SinCosPi(i / (3.0 * ring));
                x.Add(cx + options.Radius * ring / rings * cos);
                y.Add(cy + options.Radius * ring / rings * sin);

                int inner = i - i / ring;
                triangles.AddRange(Vertex(ring, i), Vertex(ring, i + 1), Vertex(ring - 1, inner));
                if (i % ring < ring - 1)
                {
                    triangles.AddRange(Vertex(ring, i + 1), Vertex(ring - 1, inner + 1), Vertex(ring - 1, inner));
                }
            }
        }

        var circle = new MeshBoundary(
            "circle", null, [.. Enumerable.Range(0, 12 * rings).Select(k => Vertex(rings, (k + 1) / 2))])
        { Project = OntoCircle };
        return Generated.Mesh([.. x], [.. y], [.. triangles], [circle]);
    }

    private (double, double) OntoCircle(double x, double y)
    {
        (double dx, double dy) = (x - options.Center[0], y - options.Center[1]);
        double stretch = options.Radius / double.Hypot(dx, dy);
        return (options.Center[0] + stretch * dx, options.Center[1] + stretch * dy);
    }

    private static int Vertex(int ring, int index) => ring == 0 ? 0 : 1 + 3 * ring * (ring - 1) + index % (6 * ring);
}
