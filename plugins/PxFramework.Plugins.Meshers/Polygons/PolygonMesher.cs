using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Polygons;

/// <summary>NetTopologySuite cuts the polygon into triangles on its own corners. <see cref="Refinement"/> does the rest.</summary>
internal sealed class PolygonMesher(PolygonOptions options) : IMesher
{
    private const double DefaultTriangles = 10_000;

    /// <summary>The mean area of a triangle, over the square of the size.</summary>
    private const double AreaShare = 0.4;

    public Mesh CreateMesh(MeshContext context)
    {
        RingOptions[] rings = [options, .. options.Holes];
        var shapes = new Rings(rings, context);
        Polygon polygon = shapes.ToPolygon(double.PositiveInfinity);
        double size = options.Size ?? Math.Sqrt(polygon.Area / (AreaShare * DefaultTriangles));
        context.CheckSize(polygon.Area / (AreaShare * size * size) + polygon.Length / size, "mesh.size");
        polygon = shapes.Circles.Any(circle => circle is not null) ? shapes.ToPolygon(size) : polygon;
        LinearRing[] outlines = [polygon.Shell, .. polygon.Holes];

        var mesh = new Triangulation();
        var sides = new List<Side>();
        var vertexOf = new Dictionary<Coordinate, int>();
        foreach ((int index, LinearRing outline) in outlines.Index())
        {
            int first = mesh.X.Count, count = outline.Count - 1;
            for (int i = 0; i < count; i++)
            {
                vertexOf[outline[i]] = mesh.AddVertex(outline[i].X, outline[i].Y);
                string name =
                    rings[index].Sides switch { [] => index == 0 ? "outer" : Invariant($"hole{index}"), [var all] => all, var each => each[i] };
                sides.Add(new Side(first + i, first + (i + 1) % count, name.Trim(), shapes.Circles[index]));
            }
        }

        mesh.Start([.. new PolygonTriangulator(polygon)
            .GetTriangles().Select(triangle => Enumerable.Range(0, 3).Select(k => vertexOf[triangle.GetCoordinate(k)]).ToArray())], sides);
        new Refinement(mesh, sides, size, context).Run();
        MeshBoundary[] boundaries = [.. mesh.SideEdges().GroupBy(edge => sides[edge.Side].Name, StringComparer.OrdinalIgnoreCase)
            .OrderBy(group => group.Min(edge => edge.Side))
                .Select(group => new MeshBoundary(group.Key, null, [.. group.SelectMany(edge => new[] { edge.From, edge.To })]))];
        MeshCurve[] curves = [.. mesh.SideEdges()
            .Where(edge => sides[edge.Side].Circle is not null)
            .GroupBy(edge => sides[edge.Side].Circle!)
            .Select(group => new MeshCurve([.. group.SelectMany(edge => new[] { edge.From, edge.To })], group.Key.Project))];
        return Generated.Mesh([.. mesh.X], [.. mesh.Y], [.. mesh.Corners], boundaries, curves);
    }
}
