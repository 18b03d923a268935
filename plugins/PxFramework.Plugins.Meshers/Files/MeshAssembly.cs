using System.Runtime.InteropServices;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Turns a draft into a <see cref="Mesh"/>: drops what is not used, and words what is wrong in the file's own terms.</summary>
internal sealed class MeshAssembly(MeshDraft draft, MeshContext context)
{
    private readonly NodeList nodes = draft.Nodes;
    private readonly List<int> corners = draft.Corners;
    private readonly string source = draft.Source;

    public (int From, int To)[] Outline()
    {
        int[] used = UsedNodes(out int[] vertexOf);
        MeshPlane.LayFlat(draft, used);
        int[] outline = Assemble(used, vertexOf, [], [], []).OutlineEdges.ToArray();
        return [.. outline.Chunk(2).Select(edge => (used[edge[0]], used[edge[1]]))];
    }

    public Mesh Build()
    {
        int[] used = UsedNodes(out int[] vertexOf);
        MeshPlane.LayFlat(draft, used);
        DraftGroup[] groups = [.. draft.Curves];
        HashSet<(int, int)> present = EdgesAmong(groups);
        Mesh mesh = Assemble(
            used,
            vertexOf,
            [.. groups.Select(group => ToBoundary(group, vertexOf, present)).Where(boundary => !boundary.Edges.IsEmpty)],
            [.. draft.Regions.Where(group => group.Members.Count > 0)
                .Select(group => new MeshRegion(group.Name, group.Number, CollectionsMarshal.AsSpan(group.Members)))],
            [.. draft.Points.Select(group => ToPoint(group, vertexOf)).OfType<MeshPoint>()]);
        if (draft.HasHigherOrder)
        {
            draft.Warn("has higher-order cells; only their corners are used");
        }

        if (OutlineCheck.FindContact(mesh) is var (x, y))
        {
            draft.Warn(Invariant(
                $"has parts that touch or overlap at ({x:G6}, {y:G6}) without sharing nodes, so each has a boundary there. If that is not meant, merge the nodes, or join the surfaces and mesh again"));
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

    private Mesh Assemble(int[] used, int[] vertexOf, MeshBoundary[] boundaries, MeshRegion[] parts, MeshPoint[] points)
    {
        bool keepsAll = used.Length == nodes.Count;
        ReadOnlySpan<double> x = keepsAll
            ? CollectionsMarshal.AsSpan(nodes.X)
            : Array.ConvertAll(used, node => nodes.X[node]);
        ReadOnlySpan<double> y = keepsAll
            ? CollectionsMarshal.AsSpan(nodes.Y)
            : Array.ConvertAll(used, node => nodes.Y[node]);
        List<int> triangles = keepsAll ? corners : corners.ConvertAll(node => vertexOf[node]);
        try
        {
            return new Mesh(x, y, CollectionsMarshal.AsSpan(triangles), boundaries, parts)
            {
                Points = points,
                HasExactShape = draft.HasHigherOrder ? false : draft.HasExactShape ? true : null,
            };
        }
        catch (InvalidMeshException exception)
        {
            throw new InputException($"{(exception.Triangle is { } triangle ? draft.PlaceOf(triangle) : source)}: {exception.Message}.", exception);
        }
    }

    /// <summary>Those edges of the groups that some triangle has, the lesser node first.</summary>
    private HashSet<(int, int)> EdgesAmong(DraftGroup[] groups)
    {
        var onCurve = new bool[nodes.Count];
        var present = new HashSet<(int, int)>();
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

    private MeshPoint? ToPoint(DraftGroup group, int[] vertexOf)
    {
        foreach (int node in group.Members.Where(node => vertexOf[node] < 0).Take(1))
        {
            draft.Warn($"has point {group.Label} at {nodes.Describe(node)}, which is in no triangle and is left out. "
                + "To use it, embed it in the surface; in Gmsh, with Point{…} In Surface{…}");
        }

        int[] vertices = [.. group.Members.Select(node => vertexOf[node]).Where(vertex => vertex >= 0).Distinct()];
        return vertices.Length > 0 ? new MeshPoint(group.Name, group.Number, vertices) : null;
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
