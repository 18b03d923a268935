namespace PxFramework.Plugins.Writers.Report;

/// <summary>
/// A mesh that is small enough for a page. A large one is thinned by vertex clustering: each cell of a grid keeps one of its
/// vertices, preferring corners and the outline, so that the domain keeps its shape.
/// </summary>
internal sealed class DisplayMesh
{
    private const int MostVertices = 24_000;
    private const int MostTriangles = 3 * MostVertices;

    public DisplayMesh(Mesh mesh)
    {
        int[] kept = mesh.VertexCount <= MostVertices ? [.. Enumerable.Range(0, mesh.VertexCount)] : Cluster(mesh);
        StandIns = kept;
        var indexOf = new Dictionary<int, ushort>();
        for (int t = 0; t < mesh.TriangleCount && Sources.Count < MostTriangles; t++)
        {
            int a = kept[mesh.Triangles[3 * t]], b = kept[mesh.Triangles[3 * t + 1]], c = kept[mesh.Triangles[3 * t + 2]];
            if (a == b || b == c || c == a)
            {
                continue;
            }

            Sources.Add(t);
            foreach (int vertex in (ReadOnlySpan<int>)[a, b, c])
            {
                if (indexOf.TryAdd(vertex, (ushort)Vertices.Count))
                {
                    Vertices.Add(vertex);
                }

                Corners.Add(indexOf[vertex]);
            }
        }

        IsThinned = Sources.Count < mesh.TriangleCount;
    }

    public bool IsThinned { get; }

    /// <summary>The vertex of the whole mesh that stands for each of its vertices.</summary>
    public int[] StandIns { get; }

    /// <summary>The vertices of the whole mesh that are shown.</summary>
    public List<int> Vertices { get; } = [];

    /// <summary>The triangle of the whole mesh that each shown one stands for.</summary>
    public List<int> Sources { get; } = [];

    public List<ushort> Corners { get; } = [];

    /// <summary>The vertex that stands for each vertex.</summary>
    private static int[] Cluster(Mesh mesh)
    {
        double[] merit = OutlineMerit(mesh);
        var cells = new (long, long)[mesh.VertexCount];
        for (double size = Math.Sqrt(1.1 * mesh.Area / MostVertices); ; size *= 1.2)
        {
            var best = new Dictionary<(long, long), (int Vertex, double Score)>();
            for (int v = 0; v < cells.Length; v++)
            {
                (double x, double y) = ((mesh.X[v] - mesh.X[0]) / size, (mesh.Y[v] - mesh.Y[0]) / size);
                cells[v] = ((long)Math.Round(x), (long)Math.Round(y));
                double score = merit[v] - Math.Abs(x - Math.Round(x)) - Math.Abs(y - Math.Round(y));
                best[cells[v]] = best.TryGetValue(cells[v], out var rival) && rival.Score >= score ? rival : (v, score);
            }

            if (best.Count <= MostVertices)
            {
                return Array.ConvertAll(cells, cell => best[cell].Vertex);
            }
        }
    }

    /// <summary>2 on the outline, and more the more it turns there.</summary>
    private static double[] OutlineMerit(Mesh mesh)
    {
        var merit = new double[mesh.VertexCount];
        var turns = new Dictionary<int, (double X, double Y)>();
        for (int i = 0; i < mesh.OutlineEdges.Length; i++)
        {
            (int v, int other) = (mesh.OutlineEdges[i], mesh.OutlineEdges[i ^ 1]);
            double dx = mesh.X[other] - mesh.X[v];
            double dy = mesh.Y[other] - mesh.Y[v];
            (double X, double Y) sum = turns.GetValueOrDefault(v);
            turns[v] = sum = (sum.X + dx / double.Hypot(dx, dy), sum.Y + dy / double.Hypot(dx, dy));
            merit[v] = 2 + 10 * double.Hypot(sum.X, sum.Y);
        }

        return merit;
    }
}
