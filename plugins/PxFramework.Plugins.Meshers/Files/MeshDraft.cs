using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>What a reader has found so far, in the file's own terms. Every format becomes a <see cref="Mesh"/> through this.</summary>
/// <param name="source">The file or folder, for messages.</param>
/// <param name="placeOf">Words the place that was given with a cell.</param>
/// <param name="context">Limits and warnings.</param>
internal sealed class MeshDraft(string source, Func<int, string> placeOf, MeshContext context)
{
    private const int CheckInterval = 1 << 16;

    private readonly List<int> places = [];
    private readonly SortedDictionary<int, DraftGroup> curves = [];
    private readonly SortedDictionary<int, DraftGroup> regions = [];
    private readonly SortedDictionary<int, DraftGroup> points = [];
    private readonly List<DraftGroup> namedCurves = [];
    private readonly List<DraftGroup> namedPoints = [];
    private readonly HashSet<string> findings = [];
    private IReadOnlyList<DraftGroup>? namedRegions;

    public NodeList Nodes { get; } = new();

    /// <summary>Three nodes for each triangle.</summary>
    public List<int> Corners { get; } = [];

    public IEnumerable<DraftGroup> Curves => curves.Values.Concat(namedCurves);

    public IEnumerable<DraftGroup> Regions => namedRegions ?? [.. regions.Values];

    public IEnumerable<DraftGroup> Points => points.Values.Concat(namedPoints);

    public string Source => source;

    public int TriangleCount => places.Count;

    public bool HasHigherOrder { get; set; }

    /// <summary>Whether the file says that its edges are meant to be straight.</summary>
    public bool HasExactShape { get; set; }

    public DraftGroup Curve(int number) => curves.TryGetValue(number, out DraftGroup? group) ? group : curves[number] = new() { Number = number };

    public DraftGroup Region(int number) => regions.TryGetValue(number, out DraftGroup? group) ? group : regions[number] = new() { Number = number };

    public DraftGroup Point(int number) =>
        points.TryGetValue(number, out DraftGroup? group) ? group : points[number] = new() { Number = number };

    public DraftGroup AddCurve(string name, BoundaryDefault condition)
    {
        namedCurves.Add(new() { Name = name, Default = condition });
        return namedCurves[^1];
    }

    public void AddCurves(IEnumerable<DraftGroup> groups) => namedCurves.AddRange(groups);

    public void AddPoints(IEnumerable<DraftGroup> groups) => namedPoints.AddRange(groups);

    /// <summary>Puts these in the place of the regions that go by number.</summary>
    public void ReplaceRegions(IReadOnlyList<DraftGroup> groups) => namedRegions = groups;

    public void Warn(string finding)
    {
        if (findings.Add(finding))
        {
            context.Run.Warn($"{source} {finding}.");
        }
    }

    public void AddNode(Scanner file, long tag, double x, double y, double z)
    {
        if (!double.IsFinite(x + y + z) || !Nodes.TryAdd(tag, x, y, z))
        {
            throw file.Error(Invariant(
                $"node {tag} {(double.IsFinite(x + y + z) ? "is defined twice" : "has a coordinate that is not finite")}; export the mesh again"));
        }
    }

    public int Node(Scanner file, long tag) =>
        Nodes.Find(tag) is >= 0 and var index
            ? index
            : throw file.Error(Invariant($"node {tag} is used, but not defined; correct the number, or export the mesh again"));

    public void ExpectTriangles(int more)
    {
        Corners.EnsureCapacity(Corners.Count + 3 * more);
        places.EnsureCapacity(places.Count + more);
    }

    /// <summary>Adds a triangle, or a quadrilateral as two. Returns the first new triangle.</summary>
    public int AddCell(ReadOnlySpan<int> cell, int place)
    {
        int first = TriangleCount;
        if (first % CheckInterval < 2)
        {
            context.Run.Cancellation.ThrowIfCancellationRequested();
            context.CheckSize(first, source);
        }

        if (cell is [var a, var b, var c, var d])
        {
            bool takeSecond = Diagonals.SecondIsBetter(Nodes, a, b, c, d);
            Corners.AddRange(a == d || c == d ? [a, b, c] : takeSecond ? [b, c, d, b, d, a] : [a, b, c, a, c, d]);
        }
        else
        {
            foreach (int node in cell)
            {
                Corners.Add(node);
            }
        }

        while (3 * places.Count < Corners.Count)
        {
            places.Add(place);
        }

        return first;
    }

    /// <summary>Puts the triangles from <paramref name="first"/> on into a region.</summary>
    public void Assign(DraftGroup region, int first, int? end = null)
    {
        region.Members.EnsureCapacity(region.Members.Count + (end ?? TriangleCount) - first);
        for (int triangle = first; triangle < (end ?? TriangleCount); triangle++)
        {
            region.Members.Add(triangle);
        }
    }

    public string PlaceOf(int triangle) => placeOf(places[triangle]);

    /// <summary>The edges that only one triangle has, as pairs of nodes, with the domain on the left.</summary>
    public (int From, int To)[] Outline() => new MeshAssembly(this, context).Outline();

    public Mesh Build() => new MeshAssembly(this, context).Build();
}
