using Point = (double X, double Y);

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>
/// Gives each curved edge of a mesh its own arc, so that a new vertex cannot jump to the far side of a thin shape.
/// The samples come from the mesh's own nodes, so their ends equal its vertices to the last bit.
/// </summary>
internal static class CurvedEdges
{
    /// <summary>A bulge below this share of the largest coordinate is rounding error.</summary>
    private const double Straightness = 1e-13;

    /// <summary>The pairs of coordinates that can be the x and y of a flat mesh.</summary>
    private static readonly (int X, int Y)[] Planes = [(0, 1), (0, 2), (1, 2)];

    public static Mesh Attach(Mesh mesh, List<double[][]> samples, bool areAllCurves)
    {
        var vertices = new Point[mesh.VertexCount];
        for (int v = 0; v < vertices.Length; v++)
        {
            vertices[v] = (mesh.X[v], mesh.Y[v]);
        }

        Dictionary<(Point From, Point To), Arc> arcs = FindArcs(vertices, samples);
        HashSet<Point> ends = [.. arcs.Keys.SelectMany(edge => new[] { edge.From, edge.To })];
        bool[] isEnd = Array.ConvertAll(vertices, ends.Contains);
        var found = new HashSet<(int, int)>();
        var curves = new List<MeshCurve>();
        ReadOnlySpan<int> corners = mesh.Triangles;
        for (int i = 0; i < corners.Length; i++)
        {
            int a = corners[i], b = corners[i % 3 == 2 ? i - 2 : i + 1];
            if (isEnd[a] && isEnd[b]
                && (arcs.TryGetValue((vertices[a], vertices[b]), out Arc? arc)
                    || arcs.TryGetValue((vertices[b], vertices[a]), out arc))
                && found.Add((Math.Min(a, b), Math.Max(a, b))))
            {
                curves.Add(new MeshCurve([a, b], arc.Project));
            }
        }

        return new Mesh(mesh.X, mesh.Y, mesh.Triangles, mesh.Boundaries, mesh.Regions)
        {
            Points = mesh.Points,
            Curves = curves,
            HasExactShape = areAllCurves ? true : null,
        };
    }

    private static Dictionary<(Point From, Point To), Arc> FindArcs(Point[] vertices, List<double[][]> samples)
    {
        (int x, int y) = Planes.MaxBy(plane =>
        {
            HashSet<Point> starts = [.. samples.Select(edge => (edge[0][plane.X], edge[0][plane.Y]))];
            return vertices.Count(starts.Contains);
        });
        double tolerance = Straightness * vertices.Max(vertex => Math.Abs(vertex.X) + Math.Abs(vertex.Y));
        var arcs = new Dictionary<(Point, Point), Arc>();
        foreach (double[][] edge in samples)
        {
            Point[] points = Array.ConvertAll(edge, node => (node[x], node[y]));
            var arc = new Arc(points);
            if (!arc.IsStraight(tolerance))
            {
                arcs[(points[0], points[^1])] = arc;
            }
        }

        return arcs;
    }
}
