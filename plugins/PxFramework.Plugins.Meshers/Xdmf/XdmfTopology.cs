using System.Xml.Linq;
using PxFramework.Plugins.Meshers.Files;

namespace PxFramework.Plugins.Meshers.Xdmf;

/// <summary>Cuts the numbers of a Topology into cells.</summary>
internal static class XdmfTopology
{
    /// <summary>The code is the type's number in a mixed topology. Where Nodes is 0, the file gives it.</summary>
    private static readonly (string[] Names, int Code, CellShape Shape, int Nodes)[] Types =
    [
        (["POLYVERTEX"], 1, CellShape.Points, 0),
        (["POLYLINE"], 2, CellShape.Polyline, 0),
        (["POLYGON"], 3, CellShape.Polygon, 0),
        (["TRIANGLE"], 4, CellShape.Triangle, 3),
        (["QUADRILATERAL"], 5, CellShape.Quadrilateral, 4),
        (["EDGE_3"], 34, CellShape.Edge, 3),
        (["QUADRILATERAL_9", "QUAD_9"], 35, CellShape.Quadrilateral, 9),
        (["TRIANGLE_6", "TRI_6"], 36, CellShape.Triangle, 6),
        (["QUADRILATERAL_8", "QUAD_8"], 37, CellShape.Quadrilateral, 8),
    ];

    private static readonly string[] Volumes = ["TET", "HEX", "WEDGE", "PYRAMID", "POLYHEDRON", "3D"];

    /// <summary>The most numbers that a usual cell takes: a code and nine nodes.</summary>
    public const double MostNumbers = 10;

    public static List<(CellShape Shape, Range Points)> Cells(XmlFile xml, XElement topology, double[] numbers)
    {
        string name = Name(topology);
        var cells = new List<(CellShape, Range)>();
        int type = Array.FindIndex(Types, known => known.Names.Contains(name));
        double usual = xml.Count(topology, "NodesPerElement", absent: name == "POLYLINE" ? 2 : 1);
        for (int at = 0; at < numbers.Length;)
        {
            double nodes = usual;
            if (name == "MIXED")
            {
                type = TypeOfCode(xml, topology, numbers[at++]);
                nodes = Types[type].Nodes == 0 && at < numbers.Length ? numbers[at++] : 0;
            }

            nodes = Types[type].Nodes > 0 ? Types[type].Nodes : nodes;
            int end = nodes >= 1 && nodes <= numbers.Length - at
                ? at + (int)nodes
                : throw xml.Error(topology, "the numbers do not make whole cells of this type; export the mesh again");
            cells.Add((Types[type].Shape, at..end));
            at = end;
        }

        return cells;
    }

    /// <summary>Refuses a type that px does not read, before its data is looked for.</summary>
    public static void CheckType(XmlFile xml, XElement topology)
    {
        string name = Name(topology);
        if (name != "MIXED" && !Array.Exists(Types, known => known.Names.Contains(name)))
        {
            throw xml.Error(topology, Array.Exists(Volumes, volume => name.StartsWith(volume, StringComparison.Ordinal))
                ? CellGrid.VolumeMesh
                : $"the topology '{name}' is not supported; export triangles or quadrilaterals");
        }
    }

    private static string Name(XElement topology) => XdmfArrays.Setting(topology, "TopologyType", "Type") ?? "";

    private static int TypeOfCode(XmlFile xml, XElement topology, double code) =>
        Array.FindIndex(Types, known => known.Code == code) is >= 0 and var type ? type
        : throw xml.Error(topology, code is (>= 6 and <= 9) or 16 or (>= 38 and <= 71)
            ? CellGrid.VolumeMesh
            : FormattableString.Invariant($"cell type {code} is not supported; export triangles or quadrilaterals"));
}
