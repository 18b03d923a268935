using System.Xml.Linq;
using PxFramework.Plugins.Data.Fields;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Plugins.Meshers.Vtk;
using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Data;

/// <summary>A solution.vtu as px writes it. Its vertices keep their order, which is that of solution.csv.</summary>
internal sealed record SavedGrid(Mesh Mesh, double[] Values, bool Converged, Func<double[]> ReadFluxes)
{
    private const int VtkTriangle = 5;
    private const string Remedy = "name a solution.vtu that px wrote";

    /// <summary>Vertices match within this share of the domain's size, so that a copy with fewer digits serves too.</summary>
    private const double Tolerance = 1e-6;

    public static SavedGrid Read(string path)
    {
        var arrays = new VtuArrays(Scanner.Open(path));
        XmlFile xml = arrays.Xml;
        XElement grid = xml.Child(xml.Root, "UnstructuredGrid");
        XElement piece = xml.Child(grid, "Piece");
        double[] Named(string section, string name, double count) => arrays.Read(
            Find(piece, section, name) ?? throw xml.Error(piece, $"{section} has no array '{name}'; {Remedy}"), count);

        int points = xml.Count(piece, "NumberOfPoints");
        int cells = xml.Count(piece, "NumberOfCells");
        double[] values = Named("PointData", "u", points);
        double[] places = arrays.Read(xml.Child(xml.Child(piece, "Points"), "DataArray"), 3.0 * points);
        if (grid.Elements("Piece").Count() > 1 || Named("Cells", "types", cells).Any(type => type != VtkTriangle))
        {
            throw xml.Error(piece, $"the mesh is not one piece of triangles; {Remedy}");
        }

        if (!values.Concat(places).All(number => Math.Abs(number) <= Samples.Largest))
        {
            throw xml.Error(piece, "u or a coordinate is not finite, or is beyond ±1e100; solve that problem again");
        }

        double[] Coordinate(int axis) => [.. Enumerable.Range(0, points).Select(point => places[3 * point + axis])];
        int[] corners =
            Array.ConvertAll(Named("Cells", "connectivity", 3.0 * cells), corner => double.IsInteger(corner) ? (int)corner : -1);
        bool converged = Find(grid, "FieldData", "converged") is not { } flag || arrays.Read(flag, 1)[0] != 0;
        try
        {
            return new(new Mesh(Coordinate(0), Coordinate(1), corners), values, converged, () => Named("CellData", "flux", 3.0 * cells));
        }
        catch (InvalidMeshException exception)
        {
            throw new InputException($"{path} is not a valid mesh ({exception.Message.Split(';')[0]}); {Remedy}.", exception);
        }
    }

    /// <summary>Whether the table has a value for each vertex, in their order.</summary>
    public bool Matches(Table table)
    {
        double slack = Tolerance * Box.Around(Mesh.X.ToArray(), Mesh.Y.ToArray()).Size;
        return table.Height == Mesh.VertexCount && Enumerable.Range(0, table.Height).All(row =>
            double.Hypot(table[row, 0] - Mesh.X[row], table[row, 1] - Mesh.Y[row]) <= slack
                && Math.Abs(table[row, 2]) <= Samples.Largest);
    }

    public TriangleField ToField(string path) =>
        new(Mesh.X.ToArray(), Mesh.Y.ToArray(), Values, Triangles.Of(Mesh),
            Invariant($"{path}, u on {Mesh.TriangleCount} triangles"));

    /// <summary>One part of the flux, which is constant on each triangle.</summary>
    public CellField Flux(string path, int axis)
    {
        double[] fluxes = ReadFluxes();
        double[] values = [.. Enumerable.Range(0, Mesh.TriangleCount).Select(t => fluxes[3 * t + axis])];
        return new CellField(ToField(path), values, Invariant($"{path}, the flux on {Mesh.TriangleCount} triangles"));
    }

    private static XElement? Find(XElement parent, string section, string name) =>
        parent.Elements(section).Elements("DataArray").FirstOrDefault(array => (string?)array.Attribute("Name") == name);
}
