using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;
using NetTopologySuite.Triangulate.Polygon;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Polygons;

/// <summary>NetTopologySuite checks the polygon and cuts it into triangles on its own corners. <see cref="Refinement"/> does the rest.</summary>
internal sealed class PolygonMesher(PolygonOptions options) : IMesher
{
    private const double DefaultTriangles = 10_000;

    /// <summary>The mean area of a triangle, over the square of the size.</summary>
    private const double AreaShare = 0.4;

    public Mesh CreateMesh(MeshContext context)
    {
        RingOptions[] rings = [options, .. options.Holes];
        LinearRing[] outlines = [.. rings.Select(
            ring => new LinearRing([.. ring.Corners.Append(ring.Corners[0]).Select(corner => new Coordinate(corner[0], corner[1]))]))];
        var polygon = new Polygon(outlines[0], outlines[1..]);
        Check(polygon, outlines);
        double size = options.Size ?? Math.Sqrt(polygon.Area / (AreaShare * DefaultTriangles));
        context.CheckSize(polygon.Area / (AreaShare * size * size) + polygon.Length / size, "mesh.size");

        (var mesh, var sides, var vertexOf) = (new Triangulation(), new List<Side>(), new Dictionary<Coordinate, int>());
        foreach ((int index, LinearRing outline) in outlines.Index())
        {
            int first = mesh.X.Count, count = outline.Count - 1;
            for (int i = 0; i < count; i++)
            {
                vertexOf[outline[i]] = mesh.AddVertex(outline[i].X, outline[i].Y);
                string name =
                    rings[index].Sides switch { [] => index == 0 ? "outer" : Invariant($"hole{index}"), [var all] => all, var each => each[i] };
                sides.Add(new Side(first + i, first + (i + 1) % count, name.Trim()));
            }
        }

        mesh.Start([.. new PolygonTriangulator(polygon)
            .GetTriangles().Select(triangle => Enumerable.Range(0, 3).Select(k => vertexOf[triangle.GetCoordinate(k)]).ToArray())], sides);
        new Refinement(mesh, sides, size, context).Run();
        MeshBoundary[] boundaries = [.. mesh.SideEdges().GroupBy(edge => sides[edge.Side].Name, StringComparer.OrdinalIgnoreCase)
            .OrderBy(group => group.Min(edge => edge.Side))
                .Select(group => new MeshBoundary(group.Key, null, [.. group.SelectMany(edge => new[] { edge.From, edge.To })]))];
        return Generated.Mesh([.. mesh.X], [.. mesh.Y], [.. mesh.Corners], boundaries);
    }

    private static void Check(Polygon polygon, LinearRing[] outlines)
    {
        foreach ((int index, LinearRing outline) in outlines.Index())
        {
            string key = index == 0 ? "mesh.outline" : Invariant($"mesh.holes[{index - 1}].outline");
            Coordinate? repeat = outline.Coordinates.Zip(outline.Coordinates.Skip(1)).FirstOrDefault(pair => pair.First.Equals2D(pair.Second)).First;
            if ((repeat ?? new IsValidOp(outline).ValidationError?.Coordinate) is { } place)
            {
                throw new InputException(
                    $"{key} {(repeat is null ? "crosses or touches itself" : "repeats a corner")} at {Describe(place)}; list each corner once, in order around the outline.");
            }
        }

        // Outlines that only touch are a valid polygon, but the domain has no width there.
        if ((new IsValidOp(polygon).ValidationError?.Coordinate
            ?? new IsSimpleOp(polygon.Factory.CreateMultiLineString([.. outlines])).NonSimpleLocation) is { } fault)
        {
            throw new InputException(
                $"mesh.holes: at {Describe(fault)} a hole meets another outline, or lies outside the domain; keep each hole inside the outline, and apart from the others.");
        }
    }

    private static string Describe(Coordinate place) => Invariant($"({place.X:G6}, {place.Y:G6})");
}
