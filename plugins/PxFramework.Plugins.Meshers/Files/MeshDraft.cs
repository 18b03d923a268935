using System.Runtime.InteropServices;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>The edges or triangles that a file puts under one name or number.</summary>
internal sealed class DraftGroup
{
    public string? Name { get; set; }

    public int? Number { get; init; }

    public BoundaryDefault Default { get; set; }

    /// <summary>Triangles, or pairs of nodes.</summary>
    public List<int> Members { get; } = [];
}

/// <summary>What a reader has found so far, in the file's own terms. Every format becomes a <see cref="Mesh"/> through this.</summary>
/// <param name="source">The file or folder, for messages.</param>
/// <param name="placeOf">Words the place that was given with a cell.</param>
/// <param name="context">Limits and warnings.</param>
internal sealed class MeshDraft(string source, Func<int, string> placeOf, MeshContext context)
{
    /// <summary>z may vary by this share of the mesh's size.</summary>
    private const double Flatness = 1e-6;

    private const int CheckInterval = 1 << 16;

    private readonly List<int> corners = [];
    private readonly List<int> places = [];
    private readonly SortedDictionary<int, DraftGroup> curves = [];
    private readonly SortedDictionary<int, DraftGroup> regions = [];
    private readonly List<DraftGroup> namedCurves = [];

    public NodeList Nodes { get; } = new();

    public int TriangleCount => places.Count;

    public bool HasHigherOrder { get; set; }

    public DraftGroup Curve(int number) => curves.TryGetValue(number, out DraftGroup? group) ? group : curves[number] = new() { Number = number };

    public DraftGroup Region(int number) => regions.TryGetValue(number, out DraftGroup? group) ? group : regions[number] = new() { Number = number };

    public DraftGroup AddCurve(string name, BoundaryDefault condition)
    {
        namedCurves.Add(new() { Name = name, Default = condition });
        return namedCurves[^1];
    }

    public void Warn(string finding) => context.Run.Warn($"{source} {finding}.");

    public void AddNode(Scanner file, long tag, double x, double y, double z)
    {
        if (!double.IsFinite(x + y + z) || !Nodes.TryAdd(tag, x, y, z))
        {
            throw file.Error(Invariant($"node {tag} {(double.IsFinite(x + y + z) ? "is defined twice" : "has a coordinate that is not finite")}; export the mesh again"));
        }
    }

    public int Node(Scanner file, long tag) =>
        Nodes.Find(tag) is >= 0 and var index ? index : throw file.Error(Invariant($"node {tag} is used, but not defined; correct the number, or export the mesh again"));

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
            // The shorter diagonal, unless it lies outside a quadrilateral that is not convex.
            bool firstInside = Nodes.Turn(a, b, c) * Nodes.Turn(a, c, d) > 0, secondInside = Nodes.Turn(b, c, d) * Nodes.Turn(b, d, a) > 0;
            bool takeSecond = secondInside && (!firstInside || Nodes.Distance(b, d) < 0.999 * Nodes.Distance(a, c));
            corners.AddRange(a == d || c == d ? [a, b, c] : takeSecond ? [b, c, d, b, d, a] : [a, b, c, a, c, d]);
        }
        else
        {
            corners.AddRange(cell);
        }

        while (3 * places.Count < corners.Count)
        {
            places.Add(place);
        }

        return first;
    }

    /// <summary>Puts the triangles from <paramref name="first"/> on into a region.</summary>
    public void Assign(DraftGroup region, int first, int? end = null)
    {
        for (int triangle = first; triangle < (end ?? TriangleCount); triangle++)
        {
            region.Members.Add(triangle);
        }
    }

    /// <summary>The edges that only one triangle has, as pairs of nodes, with the domain on the left.</summary>
    public (int From, int To)[] Outline()
    {
        int[] used = UsedNodes(out int[] vertexOf), outline = Assemble(used, vertexOf, [], []).OutlineEdges.ToArray();
        return [.. outline.Chunk(2).Select(edge => (used[edge[0]], used[edge[1]]))];
    }

    public Mesh Build()
    {
        int[] used = UsedNodes(out int[] vertexOf);
        DraftGroup[] groups = [.. curves.Values, .. namedCurves];
        HashSet<(int, int)> present = EdgesAmong(groups);
        Mesh mesh = Assemble(
            used,
            vertexOf,
            [.. groups.Select(group => ToBoundary(group, vertexOf, present)).Where(boundary => !boundary.Edges.IsEmpty)],
            [.. regions.Values.Where(group => group.Members.Count > 0).Select(group => new MeshRegion(group.Name, group.Number, CollectionsMarshal.AsSpan(group.Members)))]);
        if (HasHigherOrder)
        {
            Warn("has higher-order cells; only their corners are used");
        }

        if (OutlineCheck.FindContact(mesh) is var (x, y))
        {
            Warn(Invariant($"has parts that touch or overlap at ({x:G6}, {y:G6}) without sharing nodes, so each has a boundary there. If that is not meant, merge the nodes, or join the surfaces and mesh again"));
        }

        if (mesh.Boundaries.Count + mesh.Regions.Count == 0 && curves.Count + regions.Count > 0)
        {
            Warn("names groups, but nothing is in them. Gmsh's 'save all' does that in version 2; export without it, or as version 4");
        }

        return mesh;
    }

    private int[] UsedNodes(out int[] vertexOf)
    {
        if (TriangleCount == 0)
        {
            throw new InputException($"{source} has no triangles or quadrilaterals; mesh the surface, and export it again.");
        }

        context.CheckSize(TriangleCount, source);
        int[] vertices = vertexOf = new int[Nodes.Count];
        Array.Fill(vertices, -1);
        foreach (int node in corners)
        {
            vertices[node] = 0;
        }

        int[] used = [.. Enumerable.Range(0, Nodes.Count).Where(node => vertices[node] == 0)];
        for (int vertex = 0; vertex < used.Length; vertex++)
        {
            vertices[used[vertex]] = vertex;
        }

        return used;
    }

    private Mesh Assemble(int[] used, int[] vertexOf, MeshBoundary[] boundaries, MeshRegion[] parts)
    {
        double[] x = Array.ConvertAll(used, node => Nodes.X[node]), y = Array.ConvertAll(used, node => Nodes.Y[node]);
        double level = Nodes.Z[used[0]], tolerance = Flatness * (x.Max() - x.Min() + y.Max() - y.Min());
        if (Array.FindIndex(used, node => Math.Abs(Nodes.Z[node] - level) > tolerance) is >= 0 and var off)
        {
            throw new InputException(Invariant(
                $"{source} is not flat: z is {level:G6} at {Nodes.Describe(used[0])} and {Nodes.Z[used[off]]:G6} at {Nodes.Describe(used[off])}. Give a mesh in a plane of constant z."));
        }

        try
        {
            return new Mesh(x, y, CollectionsMarshal.AsSpan(corners.ConvertAll(node => vertexOf[node])), boundaries, parts);
        }
        catch (InvalidMeshException exception)
        {
            throw new InputException($"{(exception.Triangle is { } triangle ? placeOf(places[triangle]) : source)}: {exception.Message}.", exception);
        }
    }

    /// <summary>Those edges of the groups that some triangle has, the lesser node first.</summary>
    private HashSet<(int, int)> EdgesAmong(DraftGroup[] groups)
    {
        (var onCurve, var present) = (new bool[Nodes.Count], new HashSet<(int, int)>());
        foreach (int node in groups.SelectMany(group => group.Members))
        {
            onCurve[node] = true;
        }

        for (int i = 0; i < corners.Count; i++)
        {
            int from = corners[i], to = corners[i % 3 == 2 ? i - 2 : i + 1];
            if (onCurve[from] && onCurve[to])
            {
                present.Add((Math.Min(from, to), Math.Max(from, to)));
            }
        }

        return present;
    }

    private MeshBoundary ToBoundary(DraftGroup group, int[] vertexOf, HashSet<(int, int)> present)
    {
        ILookup<bool, (int From, int To)> edges = group.Members.Chunk(2).Select(edge => (From: edge.Min(), To: edge.Max())).Distinct()
            .ToLookup(edge => edge.From == edge.To ? vertexOf[edge.From] >= 0 : present.Contains(edge));
        var boundary = new MeshBoundary(group.Name, group.Number, [.. edges[true].SelectMany(edge => new[] { vertexOf[edge.From], vertexOf[edge.To] })]) { Default = group.Default };
        foreach ((int from, int to) in edges[false].Where(edge => edge.From != edge.To).Take(1))
        {
            string fault = $"{source}: boundary '{boundary.Name}' joins {Nodes.Describe(from)} to {Nodes.Describe(to)}, which is no triangle's edge";

            // A curve that carries a condition of its own cannot be dropped.
            context.Run.Warn(group.Default == BoundaryDefault.None
                ? $"{fault}. Such edges are left out; to use the curve, embed it in the surface."
                : throw new InputException($"{fault}; list the ends of one edge in each row, or one vertex in each row."));
        }

        return boundary;
    }
}
