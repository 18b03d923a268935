using PxFramework.Plugins.Meshers.Tables;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Refuses quadrilaterals in a table of triangles, where a corner passes for a region or a row number.</summary>
internal static class TableCells
{
    /// <summary>A variable can be read only once, so <paramref name="open"/> gives the tables afresh.</summary>
    public static Mesh ReadChecked(Func<TableSet> open, MeshContext context)
    {
        Mesh mesh = TableMeshReader.Read(open(), context);

        // Half of each quadrilateral leaves its diagonal on the outline. Other meshes are spared a second reading.
        bool mayBeHalves = mesh.Regions.Any() || mesh.OutlineEdges.Length / 2 >= mesh.TriangleCount;
        if (mayBeHalves
            && open() is var tables
            && tables.Find(TableSet.Triangles) is { Header: [] } cells
            && tables.Find(TableSet.Coordinates) is { } points
            && AreQuadrilaterals(cells, points))
        {
            throw new InputException($"{cells.Name} holds quadrilaterals, but its name stands for triangles; "
                + "name it elements4, and give one quadrilateral in each row.");
        }

        return mesh;
    }

    private static bool AreQuadrilaterals(Table cells, Table points)
    {
        if (points is { Height: 2, Width: > 2 } or { Height: 3, Width: > 4 })
        {
            points = points.Transposed();
            cells = cells.Transposed();
        }

        points = points is { Width: > 2, CountsRows: true } ? points.WithoutFirstColumn() : points;
        return cells.Width == 4
            && points.Width is 2 or 3
            && new FourNumberCells(cells.Values, points.Values, points.Width).Meaning() == FourthNumber.Corner;
    }
}
