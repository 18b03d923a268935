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
    private double[]? coordinates;

    private XdmfReader(XmlFile xml, XdmfArrays arrays, bool hasSeveralGrids, MeshContext context)
    {
        this.xml = xml;
        this.arrays = arrays;
        this.context = context;
        cells = new CellGrid(xml.Name, context) { JoinsRepeats = hasSeveralGrids };
    }

    public static bool Recognizes(Scanner file) => XmlFile.HasRoot(file, "<Xdmf"u8);

    public static Mesh Read(Scanner file, MeshContext context)
    {
        var xml = new XmlFile(file.Name, file.Rest);
        XElement[] grids = [.. GridsIn(xml.Child(xml.Root, "Domain"))];
        using var arrays = new XdmfArrays(xml);
        var reader = new XdmfReader(xml, arrays, grids.Length > 1, context);
        foreach (XElement grid in grids)
        {
            reader.Add(grid, isFirst: grid == grids[0]);
        }

        return reader.cells.Draft.TriangleCount > 0 ? reader.cells.Draft.Build() : throw new InputException(
            $"{file.Name} has no grid of triangles or quadrilaterals; name the file that holds the mesh's cells.");
    }

    /// <summary>The grids that list cells of their own. Of a time series, only the first step counts.</summary>
    private static IEnumerable<XElement> GridsIn(XElement parent) =>
        parent.Elements("Grid").Take(XdmfArrays.Setting(parent, "CollectionType") == "TEMPORAL" ? 1 : int.MaxValue)
            .SelectMany(grid => IsWrittenOut(grid.Element("Topology")) ? [grid] : GridsIn(grid));

    private static bool IsWrittenOut(XElement? part) =>
        part is not null && part.DescendantsAndSelf().All(element => element.Attribute("Reference") is null);

    private void Add(XElement grid, bool isFirst)
    {
        XElement topology = xml.Child(grid, "Topology");
        XdmfTopology.CheckType(xml, topology);
        XElement item = xml.Child(topology, "DataItem");
        context.CheckSize(arrays.Length(item) / XdmfTopology.MostNumbers, xml.Name);

        // Includes and references are not followed. In a later grid, they stand for the points that came before.
        if (isFirst || IsWrittenOut(grid.Element("Geometry")))
        {
            SetPoints(xml.Child(grid, "Geometry"));
        }

        double[] numbers = arrays.Read(item);
        List<(CellShape Shape, Range Points)> list = XdmfTopology.Cells(xml, topology, numbers);
        double[]? labels = CellLabels.Choose(cells.Draft, [.. CellArrays(grid, list.Count, isFirst)]);
        int firstPoint = xml.Count(topology, "BaseOffset", absent: 0);
        for (int i = 0; i < list.Count; i++)
        {
            Span<double> points = numbers.AsSpan(list[i].Points);
            foreach (ref double point in points)
            {
                point -= firstPoint;
            }

            cells.Add(i, list[i].Shape, points, labels?[i]);
        }
    }

    private void SetPoints(XElement geometry)
    {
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
            coordinates = joined;
            cells.SetPoints(joined, dimension);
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
