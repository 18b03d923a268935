using System.Xml.Linq;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Xdmf;

/// <summary>XDMF 2 and 3. The first grid is the mesh; later ones add pieces, or label cells and facets.</summary>
internal sealed class XdmfReader
{
    private readonly XmlFile xml;
    private readonly XdmfArrays arrays;
    private readonly CellGrid cells;
    private readonly MeshContext context;
    private readonly XdmfPieces pieces;
    private readonly XdmfTags tags;

    /// <summary>Each different list of points so far, with the grid that has it.</summary>
    private readonly List<(XdmfGrid Grid, double[] Coordinates, int Dimension)> geometries = [];
    private double[]? coordinates;

    private XdmfReader(XmlFile xml, XdmfArrays arrays, bool hasSeveralGrids, MeshContext context)
    {
        this.xml = xml;
        this.arrays = arrays;
        this.context = context;
        cells = new CellGrid(xml.Name, context) { JoinsRepeats = hasSeveralGrids };
        pieces = new XdmfPieces(cells.Draft);
        tags = new XdmfTags(cells);
    }

    public static bool Recognizes(Scanner file) => XmlFile.HasRoot(file, "<Xdmf"u8);

    public static Mesh Read(Scanner file, MeshContext context)
    {
        var xml = new XmlFile(file.Name, file.Rest);
        XdmfGrid[] grids = [.. XdmfGrid.AllIn(xml.Child(xml.Root, "Domain"))];
        using var arrays = new XdmfArrays(xml);
        var reader = new XdmfReader(xml, arrays, grids.Length > 1, context);
        if (xml.Root.Elements("Domain").Skip(1).SelectMany(XdmfGrid.AllIn).FirstOrDefault() is { } unread)
        {
            reader.cells.Draft.Warn($"has several domains, and px reads only the first, without {unread.Title}; "
                + "write each mesh to a file of its own");
        }

        foreach (XdmfGrid grid in grids)
        {
            reader.Add(grid, isFirst: grid == grids[0]);
        }

        return reader.cells.Draft.TriangleCount > 0 ? reader.cells.Draft.Build() : throw new InputException(
            $"{file.Name} has no grid of triangles or quadrilaterals; name the file that holds the mesh's cells.");
    }

    private void Add(XdmfGrid grid, bool isFirst)
    {
        XElement topology = xml.Child(grid.Element, "Topology");
        XdmfTopology.CheckType(xml, topology);
        XElement item = xml.Child(topology, "DataItem");
        context.CheckSize(arrays.Length(item) / XdmfTopology.MostNumbers, xml.Name);

        if (isFirst || XdmfGrid.IsWrittenOut(grid.Element.Element("Geometry")))
        {
            ReadPoints(grid);
        }
        else
        {
            BorrowPoints(grid);
        }

        double[] numbers = arrays.Read(item);
        List<(CellShape Shape, Range Points)> list = XdmfTopology.Cells(xml, topology, numbers);
        int firstPoint = xml.Count(topology, "BaseOffset", absent: 0);
        foreach (ref double number in numbers.AsSpan())
        {
            number -= firstPoint;
        }

        CellArray? labels = CellLabels.Choose(cells.Draft, [.. CellArrays(grid.Element, list.Count, isFirst)]);
        if (!cells.JoinsRepeats)
        {
            AddCells(list, numbers, labels?.Read());
            return;
        }

        // Whether the grid brings new cells decides which of its labels count, so the cells come first.
        int first = cells.Draft.TriangleCount;
        AddCells(list, numbers, labels: null);
        bool isPiece = cells.Draft.TriangleCount > first;
        if (isPiece)
        {
            pieces.Add(grid, first);
        }

        if (labels is not null)
        {
            (int, CellKey)[] keys = [.. list.Select((cell, i) => cells.Identify(i, cell.Shape, numbers.AsSpan(cell.Points)))];
            AddCells(list, numbers, tags.Admit(grid, isPiece, labels, keys));
        }
    }

    private void AddCells(List<(CellShape Shape, Range Points)> list, double[] numbers, double[]? labels)
    {
        for (int i = 0; i < list.Count; i++)
        {
            cells.Add(i, list[i].Shape, numbers.AsSpan(list[i].Points), labels?[i]);
        }
    }

    /// <summary>Includes and references are not followed. They stand for the only earlier points, or the named ones.</summary>
    private void BorrowPoints(XdmfGrid grid)
    {
        if (geometries.Count == 1)
        {
            return;
        }

        if (geometries.FindAll(geometry => grid.BorrowsFrom(geometry.Grid)) is not [var named])
        {
            throw xml.Error(grid.Element, "this grid has no points of its own, and several grids before it have; "
                + "write each mesh with its tags to a file of its own");
        }

        SetPoints(named.Coordinates, named.Dimension);
    }

    private void SetPoints(double[] points, int dimension)
    {
        if (points != coordinates)
        {
            coordinates = points;
            cells.SetPoints(points, dimension);
        }
    }

    private void ReadPoints(XdmfGrid grid)
    {
        XElement geometry = xml.Child(grid.Element, "Geometry");
        string type = XdmfArrays.Setting(geometry, "GeometryType", "Type") ?? "XYZ";
        int dimension = type switch
        {
            "XY" or "X_Y" => 2,
            "XYZ" or "X_Y_Z" => 3,
            _ => throw xml.Error(geometry, $"the geometry '{type}' is not supported; export XY or XYZ"),
        };
        XElement[] items = [.. geometry.Elements("DataItem")];
        context.CheckSize(items.Sum(arrays.Length) / dimension / CellGrid.PointsPerTriangle, xml.Name);
        double[][] parts = Array.ConvertAll(items, arrays.Read);
        if (parts.Length != (type.Contains('_') ? dimension : 1)
            || parts.Any(part => part.Length != parts[0].Length) || parts.Length * parts[0].Length % dimension != 0)
        {
            throw xml.Error(geometry, $"the data does not fit the geometry {type}; export the mesh again");
        }

        double[] joined = parts is [var only]
            ? only
            : [.. Enumerable.Range(0, parts[0].Length).SelectMany(point => parts.Select(part => part[point]))];
        if (coordinates is null || !joined.AsSpan().SequenceEqual(coordinates))
        {
            geometries.Add((grid, joined, dimension));
            SetPoints(joined, dimension);
        }
    }

    /// <summary>DOLFINx writes tags in grids of their own, and does not say that they are integers.</summary>
    private IEnumerable<CellArray> CellArrays(XElement grid, int count, bool isFirst) =>
        from attribute in grid.Elements("Attribute")
        where XdmfArrays.Setting(attribute, "Center") == "CELL"
        let item = attribute.Element("DataItem")
        where item?.Attribute("Dimensions") is not null && arrays.Length(item) == count
        let kind = XdmfArrays.NumberKind(item!)
        select new CellArray(
            (string?)attribute.Attribute("Name") ?? "",
            kind is null ? !isFirst && arrays.Read(item!).All(double.IsInteger) : kind != "FLOAT",
            () => arrays.Read(item!));
}
