using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Triangle's .node and .ele. Boundary markers come from .edge, else from .poly, else from the nodes.</summary>
internal static class TriangleReader
{
    public static bool Recognizes(string path) => Path.GetExtension(path).ToUpperInvariant() is ".NODE" or ".ELE" or ".EDGE" or ".POLY";

    public static string? Sibling(string path, string extension) =>
        Array.Find([Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())], File.Exists);

    public static Mesh Read(string path, MeshContext context)
    {
        Scanner Open(string extension) => Scanner.Open(Sibling(path, extension) ?? throw new InputException(
            $"{path} has no {extension} file beside it, so it is not a whole mesh. Mesh it with 'triangle -pq', and keep the .node and .ele files together."));

        (Scanner elements, Scanner nodes) = (Open(".ele"), Open(".node"));
        var draft = new MeshDraft(path, elements.Place, context);
        List<int> markers = ReadNodes(nodes, draft);
        ReadTriangles(elements, draft);
        bool marked = (Sibling(path, ".edge") is { } edges && ReadEdges(Scanner.Open(edges), draft, isPoly: false))
            || (Sibling(path, ".poly") is { } segments && ReadEdges(Scanner.Open(segments), draft, isPoly: true));
        if (!marked && markers.Count > 0)
        {
            MarkOutline(draft, markers);
        }

        return draft.Build();
    }

    private static List<int> ReadNodes(Scanner file, MeshDraft draft)
    {
        LineFields line = new LineFields(file, commasSeparate: true).Next(2, "the number of nodes and the dimension");
        int count = file.Count(line.Whole(0), "nodes");
        long dimension = line.Whole(1);
        int attributes = line.Count > 2 ? file.Count(line.Whole(2), "attributes") : 0;
        bool hasMarkers = line.Count > 3 && line[3] != 0;
        int width = dimension is 2 or 3 ? 1 + (int)dimension + attributes + (hasMarkers ? 1 : 0) : throw file.Error("the dimension must be 2");
        var markers = new List<int>();
        for (int i = 0; i < count; i++)
        {
            if (line.Next(1 + (int)dimension, "a node: its number and coordinates").Count > width)
            {
                throw file.Error("this node has more numbers than the header announces; write decimals with a point, or correct the header");
            }

            draft.AddNode(file, line.Whole(0), line[1], line[2], dimension == 3 ? line[3] : 0);
            if (hasMarkers)
            {
                markers.Add(line.Count == width ? line.Label(^1) : 0);
            }
        }

        line.ExpectEnd();
        return markers;
    }

    private static void ReadTriangles(Scanner file, MeshDraft draft)
    {
        LineFields line = new LineFields(file, commasSeparate: true).Next(2, "the number of triangles and of their nodes");
        int count = file.Count(line.Whole(0), "triangles");
        bool hasRegions = line.Count > 2 && line[2] > 0;
        int nodes = line[1] is 3 or 6
            ? (int)line[1]
            : throw file.Error("the cells are not triangles. px solves in 2D; give a mesh from Triangle, not a volume mesh");
        draft.HasHigherOrder = nodes == 6;
        int Node(int field) => draft.Node(file, line.Whole(field));
        for (int i = 0; i < count; i++)
        {
            line.Next(1 + nodes + (hasRegions ? 1 : 0), "a triangle: its number and its nodes");
            int triangle = draft.AddCell([Node(1), Node(2), Node(3)], file.Position);

            // An attribute that is not a whole number is data, not a region.
            if (hasRegions && Numerals.IsWhole(line[^1]))
            {
                draft.Assign(draft.Region(line.Label(^1)), triangle);
            }
        }

        line.ExpectEnd();
    }

    /// <summary>Returns whether the file has markers. A .poly file with nodes of its own is the input geometry, with other numbers.</summary>
    private static bool ReadEdges(Scanner file, MeshDraft draft, bool isPoly)
    {
        var line = new LineFields(file, commasSeparate: true);
        if ((isPoly && line.Next(1, "the number of nodes")[0] != 0) || line.Next(1, "the number of edges").Count < 2 || line[1] == 0)
        {
            return false;
        }

        for (int count = file.Count(line.Whole(0), "edges"); count > 0; count--)
        {
            if (line.Next(4, "an edge: its number, its ends and its marker")[^1] != 0)
            {
                draft.Curve(line.Label(^1)).Members.AddRange(draft.Node(file, line.Whole(1)), draft.Node(file, line.Whole(2)));
            }
        }

        return true;
    }

    /// <summary>Where the ends of an edge differ, one is a corner that took the marker of the next side, so the straighter end decides.</summary>
    private static void MarkOutline(MeshDraft draft, List<int> markers)
    {
        (int From, int To)[] outline = draft.Outline();
        var before = new Dictionary<int, int>();
        var after = new Dictionary<int, int>();
        NodeList nodes = draft.Nodes;
        foreach ((int from, int to) in outline)
        {
            after[from] = to;
            before[to] = from;
        }

        double Straightness(int node) =>
            nodes.Distance(before[node], after[node]) / (nodes.Distance(before[node], node) + nodes.Distance(node, after[node]));
        foreach ((int from, int to) in outline)
        {
            if (markers[Straightness(from) >= Straightness(to) ? from : to] is not 0 and var marker)
            {
                draft.Curve(marker).Members.AddRange(from, to);
            }
        }
    }
}
