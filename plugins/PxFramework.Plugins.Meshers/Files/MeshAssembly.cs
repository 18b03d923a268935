using System.Runtime.InteropServices;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Turns a draft into a <see cref="Mesh"/>: drops what is not used, and words what is wrong in the file's own terms.</summary>
internal sealed class MeshAssembly(MeshDraft draft, MeshContext context)
{
    /// <summary>z may vary by this share of the mesh's size.</summary>
    private const double Flatness = 1e-6;

    private readonly NodeList nodes = draft.Nodes;
    private readonly List<int> corners = draft.Corners;
    private readonly string source = draft.Source;

    public (int From, int To)[] Outline()
    {
        int[] used = UsedNodes(out int[] vertexOf), outline = Assemble(used, vertexOf, [], []).OutlineEdges.ToArray();
        return [.. outline.Chunk(2).Select(edge => (used[edge[0]], used[edge[1]]))];
    }

    public Mesh Build()
    {
        int[] used = UsedNodes(out int[] vertexOf);
        DraftGroup[] groups = [.. draft.Curves];
        HashSet<(int, int)> present = EdgesAmong(groups);
        Mesh mesh = Assemble(
            used,
            vertexOf,
            [.. groups.Select(group => ToBoundary(group, vertexOf, present)).Where(boundary => !boundary.Edges.IsEmpty)],
            [.. draft.Regions.Where(group => group.Members.Count > 0)
                .Select(group => new MeshRegion(group.Name, group.Number, CollectionsMarshal.AsSpan(group.Members)))]);
        if (draft.HasHigherOrder)
        {
            draft.Warn("has higher-order cells; only their corners are used");
        }

        if (OutlineCheck.FindContact(mesh) is var (x, y))
        {
            draft.Warn(Invariant(
                $"has parts that touch or overlap at ({x:G6}, {y:G6}) without sharing nodes, so each has a boundary there. If that is not meant, merge the nodes, or join the surfaces and mesh again"));
        }

        if (mesh.Boundaries.Count + mesh.Regions.Count == 0 && draft.Curves.Concat(draft.Regions).Any())
        {
            draft.Warn("names groups, but nothing is in them. Gmsh's 'save all' does that in version 2; export without it, or as version 4");
        }

        return mesh;
    }

    private int[] UsedNodes(out int[] vertexOf)
    {
        if (draft.TriangleCount == 0)
        {
            throw new InputException($"{source} has no triangles or quadrilaterals; mesh the surface, and export it again.");
        }

        context.CheckSize(draft.TriangleCount, source);
        int[] vertices = vertexOf = new int[nodes.Count];
        Array.Fill(vertices, -1);
        foreach (int node in corners)
        {
            vertices[node] = 0;
        }

        int[] used = [.. Enumerable.Range(0, nodes.Count).Where(node => vertices[node] == 0)];
        for (int vertex = 0; vertex < used.Length; vertex++)
        {
            vertices[used[vertex]] = vertex;
        }

        return used;
    }

    private Mesh Assemble(int[] used, int[] vertexOf, MeshBoundary[] boundaries, MeshRegion[] parts)
    {
        double[] x = Array.ConvertAll(used, node => nodes.X[node]), y = Array.ConvertAll(used, node => nodes.Y[node]);
        double level = nodes.Z[used[0]], tolerance = Flatness * (x.Max() - x.Min() + y.Max() - y.Min());
        if (Array.FindIndex(used, node => Math.Abs(nodes.Z[node] - level) > tolerance) is >= 0 and var off)
        {
            throw new InputException(Invariant(
                $"{source} is not flat: z is {level:G6} at {nodes.Describe(used[0])} and {nodes.Z[used[off]]:G6} at {nodes.Describe(used[off])}. Give a mesh in a plane of constant z."));
        }

        try
        {
            return new Mesh(x, y, CollectionsMarshal.AsSpan(corners.ConvertAll(node => vertexOf[node])), boundaries, parts);
        }
        catch (InvalidMeshException exception)
        {
            throw new InputException($"{(exception.Triangle is { } triangle ? draft.PlaceOf(triangle) : source)}: {exception.Message}.", exception);
        }
    }

    /// <summary>Those edges of the groups that some triangle has, the lesser node first.</summary>
    private HashSet<(int, int)> EdgesAmong(DraftGroup[] groups)
    {
        (var onCurve, var present) = (new bool[nodes.Count], new HashSet<(int, int)>());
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
        var boundary = new MeshBoundary(group.Name, group.Number,
            [.. edges[true].SelectMany(edge => new[] { vertexOf[edge.From], vertexOf[edge.To] })])
        { Default = group.Default };
        foreach ((int from, int to) in edges[false].Where(edge => edge.From != edge.To).Take(1))
        {
            string fault = $"{source}: boundary '{boundary.Name}' joins {nodes.Describe(from)} to {nodes.Describe(to)}, which is no triangle's edge";

            // A curve that carries a condition of its own cannot be dropped.
            context.Run.Warn(group.Default == BoundaryDefault.None
                ? $"{fault}. Such edges are left out; to use the curve, embed it in the surface."
                : throw new InputException($"{fault}; list the ends of one edge in each row, or one vertex in each row."));
        }

        return boundary;
    }
}
