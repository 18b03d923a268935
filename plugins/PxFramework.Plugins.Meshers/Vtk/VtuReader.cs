using System.Xml.Linq;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Vtk;

/// <summary>VTK's XML formats for unstructured grids (.vtu) and polydata (.vtp), in one piece or several.</summary>
internal sealed class VtuReader
{
    private static readonly string[] PolyDataLists = ["Verts", "Lines", "Polys", "Strips"];

    private readonly VtuArrays arrays;
    private readonly XmlFile xml;
    private readonly CellGrid grid;
    private readonly MeshContext context;

    private VtuReader(Scanner file, MeshContext context)
    {
        arrays = new VtuArrays(file);
        xml = arrays.Xml;
        grid = new CellGrid(file.Name, context);
        this.context = context;
    }

    public static bool Recognizes(Scanner file) => XmlFile.HasRoot(file, "<VTKFile"u8);

    public static Mesh Read(Scanner file, MeshContext context)
    {
        var reader = new VtuReader(file, context);
        foreach (XElement piece in reader.Pieces())
        {
            reader.AddPiece(piece);
        }

        SavedGroups.Restore(reader.arrays, reader.grid.Draft);
        return reader.grid.Draft.Build();
    }

    private static string NameOf(XElement array) => (string?)array.Attribute("Name") ?? "";

    private IEnumerable<XElement> Pieces() => ((string?)xml.Root.Attribute("type") switch
    {
        ("UnstructuredGrid" or "PolyData") and var type => xml.Child(xml.Root, type).Elements("Piece"),
        "Collection" => throw xml.Error(xml.Root, "this is a list of files; name one of the .vtu files that it lists"),
        var type => throw xml.Error(
            xml.Root, $"px does not read VTK's type '{type}'; in ParaView, apply Merge Blocks and save the data as .vtu"),
    }).Where(piece => xml.Count(piece, "NumberOfPoints") > 0);

    private IEnumerable<XElement> Scalars(XElement piece, string section) =>
        piece.Elements(section).Elements("DataArray")
            .Where(array => VtuArrays.TypeOf(array) is not null || VtuArrays.HoldsBits(array))
            .Where(array => xml.Count(array, "NumberOfComponents", absent: 1) == 1);

    private void AddPiece(XElement piece)
    {
        bool isPolyData = piece.Parent!.Name == "PolyData";
        string[] lists = isPolyData ? PolyDataLists : ["Cells"];
        int[] counts = Array.ConvertAll(lists, list => xml.Count(piece, "NumberOf" + list, isPolyData ? 0 : null));
        double cells = counts.Sum(count => (double)count);
        int points = xml.Count(piece, "NumberOfPoints");
        context.CheckSize(grid.Draft.TriangleCount + Math.Max(cells, points / CellGrid.PointsPerTriangle), xml.Name);

        XElement coordinates = xml.Child(xml.Child(piece, "Points"), "DataArray");
        int dimension = xml.Count(coordinates, "NumberOfComponents", absent: 3) == 2 ? 2 : 3;
        grid.SetPoints(arrays.Read(coordinates, (double)dimension * points), dimension);
        VtkCells.AddTo(
            grid,
            Enumerable.Range(0, lists.Length).Where(k => counts[k] > 0)
                .Select(k => Cells(xml.Child(piece, lists[k]), counts[k], isPolyData ? VtkCells.PolyDataTypes[k] : null)),
            [.. Scalars(piece, "CellData").Select(array =>
                new CellArray(NameOf(array), VtuArrays.TypeOf(array) is { IsInteger: true }, () => arrays.Read(array, cells)))]);
    }

    private VtkCells Cells(XElement list, int count, int? type)
    {
        XElement Named(string name) => list.Elements("DataArray").FirstOrDefault(array => NameOf(array) == name)
            ?? throw xml.Error(list, $"{list.Name} has no array '{name}'; export the mesh again");

        double[] ends = arrays.Read(Named("offsets"), count);
        double[] types = type is null ? arrays.Read(Named("types"), count) : [];
        return ends[^1] >= 0
            ? new VtkCells(arrays.Read(Named("connectivity"), ends[^1]), ends, cell => type ?? types[cell])
            : throw xml.Error(list, "the last offset is not a count; export the mesh again");
    }
}
