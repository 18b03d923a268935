using PxFramework.Plugins.Meshers.Files;

namespace PxFramework.Plugins.Meshers.Xdmf;

/// <summary>Tells the pieces of one mesh from separate meshes, among the grids that bring new cells.</summary>
internal sealed class XdmfPieces(MeshDraft draft)
{
    /// <summary>The triangles of each piece that are looked for in the other.</summary>
    private const int Samples = 16;

    private readonly List<Piece> pieces = [];

    /// <summary>Call it when the grid has added the triangles from <paramref name="first"/> on.</summary>
    public void Add(XdmfGrid grid, int first)
    {
        Piece piece = Enclose(grid, first);
        if (pieces.Find(earlier => Overlaps(piece, earlier) || Overlaps(earlier, piece)) is { } covered)
        {
            throw new InputException($"{draft.Source} has two meshes that overlap: {covered.Grid.Title} and {grid.Title}; "
                + "remove one, or write each mesh to a file of its own.");
        }

        if (pieces is [var start, ..] && !pieces.Exists(earlier => grid.IsCollectedWith(earlier.Grid)))
        {
            draft.Warn($"has two meshes, which px joins: {start.Grid.Title} and {grid.Title}. Write each mesh to a file of "
                + "its own, or, if they are pieces of one, put them in a Grid with GridType=\"Collection\"");
        }

        pieces.Add(piece);
    }

    private Piece Enclose(XdmfGrid grid, int first)
    {
        List<int> nodes = draft.Corners[(3 * first)..];
        (double Low, double High) Extent(List<double> axis) => (nodes.Min(node => axis[node]), nodes.Max(node => axis[node]));
        return new Piece(grid, first, nodes.Count / 3, [Extent(draft.Nodes.X), Extent(draft.Nodes.Y), Extent(draft.Nodes.Z)]);
    }

    private bool Overlaps(Piece sampled, Piece other)
    {
        int count = Math.Min(Samples, sampled.Count);
        return Enumerable.Range(0, count)
            .Select(i => Within(sampled.First + (int)((long)i * sampled.Count / count)))
            .Any(point => other.Encloses(point)
                && Enumerable.Range(other.First, other.Count).Any(triangle => Contains(triangle, point)));
    }

    private SpacePoint Corner(int triangle, int k)
    {
        int node = draft.Corners[3 * triangle + k];
        return new(draft.Nodes.X[node], draft.Nodes.Y[node], draft.Nodes.Z[node]);
    }

    /// <summary>A point off the centre, which in a regular mesh may be on an edge of another.</summary>
    private SpacePoint Within(int triangle)
    {
        static double Mix(double a, double b, double c) => a + 0.2718 * (b - a) + 0.3141 * (c - a);
        (SpacePoint a, SpacePoint b, SpacePoint c) = (Corner(triangle, 0), Corner(triangle, 1), Corner(triangle, 2));
        return new(Mix(a.X, b.X, c.X), Mix(a.Y, b.Y, c.Y), Mix(a.Z, b.Z, c.Z));
    }

    private bool Contains(int triangle, SpacePoint point)
    {
        (SpacePoint a, SpacePoint b, SpacePoint c) = (Corner(triangle, 0), Corner(triangle, 1), Corner(triangle, 2));
        SpacePoint normal = SpacePoint.Normal(a, b, c);
        return SpacePoint.Normal(point, a, b).Dot(normal) > 0
            && SpacePoint.Normal(point, b, c).Dot(normal) > 0
            && SpacePoint.Normal(point, c, a).Dot(normal) > 0;
    }

    private sealed record Piece(XdmfGrid Grid, int First, int Count, (double Low, double High)[] Box)
    {
        public bool Encloses(SpacePoint point) => Spans(0, point.X) && Spans(1, point.Y) && Spans(2, point.Z);

        private bool Spans(int axis, double value) => value >= Box[axis].Low && value <= Box[axis].High;
    }
}
