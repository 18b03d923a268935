using System.Text;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Medit's text .mesh: keywords, each with a count and rows that end in a reference number.</summary>
internal static class MeditReader
{
    private const int HighestOrder = 10;

    private static readonly Dictionary<string, (int Corners, int Nodes)> Cells = new()
    {
        ["EDGES"] = (2, 2),
        ["EDGESP2"] = (2, 3),
        ["EDGESP3"] = (2, 4),
        ["EDGESP4"] = (2, 5),
        ["TRIANGLES"] = (3, 3),
        ["TRIANGLESP2"] = (3, 6),
        ["TRIANGLESP3"] = (3, 10),
        ["TRIANGLESP4"] = (3, 15),
        ["QUADRILATERALS"] = (4, 4),
        ["QUADRILATERALSQ2"] = (4, 9),
        ["QUADRILATERALSQ3"] = (4, 16),
        ["QUADRILATERALSQ4"] = (4, 25),
    };

    private static readonly string[] Volumes = ["TETRAHEDRA", "HEXAHEDRA", "PRISMS", "PYRAMIDS", "PENTAHEDRA"];

    public static bool Recognizes(Scanner file) => Ascii.EqualsIgnoreCase(file.PeekWord(), "MeshVersionFormatted"u8);

    public static Mesh Read(Scanner file, MeshContext context)
    {
        var draft = new MeshDraft(file.Name, file.Place, context);
        long dimension = 2;
        for (string keyword; (keyword = Encoding.Latin1.GetString(file.Word()).ToUpperInvariant()) is not ("" or "END");)
        {
            if (keyword == "DIMENSION")
            {
                dimension = file.Whole("the dimension") is (2 or 3) and var given ? given : throw file.Error("the dimension must be 2 or 3");
            }
            else if (keyword == "VERTICES")
            {
                ReadVertices(file, draft, dimension);
            }
            else if (Cells.TryGetValue(keyword, out (int Corners, int Nodes) shape))
            {
                ReadCells(file, draft, shape.Corners, shape.Nodes);
            }
            else if (Volumes.Any(volume => keyword.StartsWith(volume, StringComparison.Ordinal)) && file.Count("cells") > 0)
            {
                throw file.Error("this is a volume mesh. px solves in 2D; export a plane surface mesh");
            }
        }

        return draft.Build();
    }

    private static void ReadVertices(Scanner file, MeshDraft draft, long dimension)
    {
        for (int i = 1, count = file.Count("vertices"); i <= count; i++)
        {
            draft.AddNode(file, i, file.Number("x"), file.Number("y"), dimension == 3 ? file.Number("z") : 0);
            file.Whole("a reference number");
        }

        ExpectKeyword(file);
    }

    private static void ReadCells(Scanner file, MeshDraft draft, int corners, int nodes)
    {
        int count = file.Count("cells");
        nodes = nodes == corners ? NodesInRows(file, corners, count) : nodes;
        Span<int> cell = stackalloc int[nodes];
        for (; count > 0; count--)
        {
            for (int k = 0; k < nodes; k++)
            {
                cell[k] = draft.Node(file, file.Whole("a vertex number"));
            }

            int reference = file.Label(file.Whole("a reference number"));
            draft.HasHigherOrder |= nodes > corners;
            if (corners == 2)
            {
                draft.Curve(reference).Members.AddRange(cell[..2]);
            }
            else
            {
                draft.Assign(draft.Region(reference), draft.AddCell(cell[..corners], file.Position));
            }
        }

        ExpectKeyword(file);
    }

    /// <summary>Gmsh writes cells of higher order under the plain keyword, so only the length of the rows tells.</summary>
    private static int NodesInRows(Scanner file, int corners, int count)
    {
        int start = file.Position;
        var row = new Scanner(file.Name, file.Line().ToArray());
        long nodes = CountNumbers(row) - 1;
        file.Position = start;
        bool fitsAnOrder = Enumerable.Range(2, HighestOrder - 1).Any(order => corners switch
        {
            2 => nodes == order + 1,
            3 => nodes == (order + 1) * (order + 2) / 2 || nodes == 3 * order,
            _ => nodes == (order + 1) * (order + 1) || nodes == 4 * order,
        });
        bool fitsAllRows = fitsAnOrder && CountNumbers(file) == count * (nodes + 1);
        file.Position = start;
        return fitsAllRows ? (int)nodes : corners;
    }

    private static long CountNumbers(Scanner file)
    {
        long count = 0;
        while (Numerals.TryParseWhole(file.Word(), out _))
        {
            count++;
        }

        return count;
    }

    /// <summary>A count that is too small would otherwise drop part of the mesh without a word.</summary>
    private static void ExpectKeyword(Scanner file)
    {
        if (Numerals.TryParse(file.PeekWord(), out _))
        {
            throw file.Unexpected(file.Word(), "a keyword");
        }
    }
}
