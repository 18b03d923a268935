using System.Text;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Vtk;

/// <summary>VTK's legacy format, up to version 5.1, for unstructured grids and polydata.</summary>
internal sealed class LegacyVtkReader(Scanner file, MeshContext context)
{
    private static readonly string[] PolyDataLists = ["VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS"];

    private readonly LegacyArrays arrays = new(file);
    private readonly CellGrid grid = new(file.Name, context);
    private readonly SortedDictionary<int, VtkCells> lists = [];
    private readonly List<(CellArray Array, int Length)> cellArrays = [];
    private double[] types = [];
    private bool inCellData;

    /// <summary>The number of cells or points that the current attributes are for.</summary>
    private long tuples;

    private string ColourType => file.IsBinary ? "UNSIGNED_CHAR" : "FLOAT";

    public static bool Recognizes(Scanner file) =>
        file.Rest.Length > 14 && Ascii.EqualsIgnoreCase(file.Rest[..14], "# vtk DataFile"u8);

    public Mesh Read()
    {
        ReadHeader();
        for (string keyword; (keyword = arrays.Keyword()).Length > 0;)
        {
            if (!TryReadGeometry(keyword) && !TryReadAttribute(keyword))
            {
                throw file.Unexpected(Encoding.Latin1.GetBytes(keyword), "a keyword");
            }
        }

        int cells = lists.Values.Sum(list => list.Ends.Length);
        if ((lists.TryGetValue(-1, out VtkCells? mixed) && mixed.Ends.Length != types.Length)
            || cellArrays.Exists(entry => entry.Length != cells))
        {
            throw file.Error("CELL_TYPES or CELL_DATA is missing or does not match the cells; export the mesh again");
        }

        VtkCells.AddTo(grid, lists.Values, cellArrays.ConvertAll(entry => entry.Array));
        return grid.Draft.Build();
    }

    private void ReadHeader()
    {
        arrays.NextLine();
        arrays.NextLine();
        file.IsBinary = arrays.Keyword() switch
        {
            "ASCII" => false,
            "BINARY" => true,
            var other => throw file.Unexpected(Encoding.Latin1.GetBytes(other), "ASCII or BINARY"),
        };
        if (!arrays.TakeKeyword("DATASET") || arrays.Keyword() is not ("UNSTRUCTURED_GRID" or "POLYDATA"))
        {
            throw file.Error("px reads the data sets UNSTRUCTURED_GRID and POLYDATA; "
                + "in ParaView, apply Merge Blocks and save the data again");
        }
    }

    private bool TryReadGeometry(string keyword)
    {
        int list = Array.IndexOf(PolyDataLists, keyword);
        if (keyword == "POINTS")
        {
            long count = file.Count("points");
            grid.SetPoints(arrays.Read(arrays.Keyword(), count, width: 3), 3);
        }
        else if (keyword == "CELL_TYPES")
        {
            types = arrays.Read("INT", file.Count("cell types"));
        }
        else if (keyword == "CELLS" || list >= 0)
        {
            lists[list] = ReadCells(cell => list < 0 ? types[cell] : VtkCells.PolyDataTypes[list]);
        }
        else
        {
            return false;
        }

        return true;
    }

    private VtkCells ReadCells(Func<int, double> typeOf)
    {
        int count = file.Count("cells");
        int size = file.Count("numbers");
        if (arrays.TakeKeyword("OFFSETS"))
        {
            double[] offsets = arrays.Read(arrays.Keyword(), count);
            return arrays.TakeKeyword("CONNECTIVITY")
                ? new VtkCells(arrays.Read(arrays.Keyword(), size), [.. offsets.Skip(1)], typeOf)
                : throw file.Unexpected(file.Word(), "CONNECTIVITY");
        }

        // Before version 5, each cell is its number of points and then the points.
        ReadOnlySpan<double> rest = arrays.Read("INT", size);
        var points = new List<double>();
        var ends = new List<double>();
        while (!rest.IsEmpty && rest[0] >= 0 && rest[0] < rest.Length)
        {
            points.AddRange(rest.Slice(1, (int)rest[0]));
            ends.Add(points.Count);
            rest = rest[(1 + (int)rest[0])..];
        }

        return rest.IsEmpty && ends.Count == count
            ? new VtkCells([.. points], [.. ends], typeOf)
            : throw file.Error("the cells before this place do not match their two counts; export the mesh again");
    }

    private bool TryReadAttribute(string keyword)
    {
        switch (keyword)
        {
            case "CELL_DATA" or "POINT_DATA":
                inCellData = keyword == "CELL_DATA";
                tuples = file.Label(file.Whole("a count"));
                break;
            case "SCALARS":
                ReadScalars();
                break;
            case "FIELD":
                ReadField();
                break;
            case "LOOKUP_TABLE":
                arrays.Name();
                arrays.Skip(ColourType, file.Count("colours"), width: 4);
                break;
            case "COLOR_SCALARS":
                ReadColours();
                break;
            case "TEXTURE_COORDINATES":
                arrays.Name();
                int dimension = file.Count("components");
                arrays.Skip(arrays.Keyword(), tuples, dimension);
                break;
            case "VECTORS" or "NORMALS" or "TENSORS" or "TENSORS6" or "GLOBAL_IDS" or "PEDIGREE_IDS" or "EDGE_FLAGS":
                arrays.Name();
                int width = keyword switch { "VECTORS" or "NORMALS" => 3, "TENSORS" => 9, "TENSORS6" => 6, _ => 1 };
                arrays.Skip(arrays.Keyword(), tuples, width);
                break;
            default:
                return false;
        }

        return true;
    }

    private void ReadScalars()
    {
        string name = arrays.Name();
        string type = arrays.Keyword();
        int end = file.Position;
        bool hasWidth = !arrays.NextLine().IsEmpty;
        file.Position = end;
        int width = hasWidth ? file.Count("components") : 1;
        if (arrays.TakeKeyword("LOOKUP_TABLE"))
        {
            arrays.Name();
        }

        ReadArray(name, type, width, tuples);
    }

    private void ReadColours()
    {
        string name = arrays.Name();
        int width = file.Count("components");
        if (!inCellData || width != 1)
        {
            arrays.Skip(ColourType, tuples, width);
        }
        else if (arrays.ReadColours(tuples) is { } values)
        {
            cellArrays.Add((new CellArray(name, IsInteger: true, () => values), values.Length));
        }
    }

    private void ReadField()
    {
        arrays.Name();
        for (int count = file.Count("arrays"); count > 0; count--)
        {
            if (arrays.Name() is not "NULL_ARRAY" and var name)
            {
                int width = file.Count("components");
                int length = file.Label(file.Whole("the number of tuples"));
                ReadArray(name, arrays.Keyword(), width, length);
            }
        }
    }

    private void ReadArray(string name, string type, int width, long length)
    {
        if (inCellData && width == 1 && length == tuples && LegacyArrays.IsNumeric(type))
        {
            double[] values = arrays.Read(type, length);
            cellArrays.Add((new CellArray(name, LegacyArrays.IsInteger(type), () => values), values.Length));
        }
        else
        {
            arrays.Skip(type, length, width);
        }
    }
}
