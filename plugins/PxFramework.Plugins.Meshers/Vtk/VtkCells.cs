using PxFramework.Plugins.Meshers.Files;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Vtk;

/// <summary>A list of cells, as both of VTK's formats hold it.</summary>
/// <param name="Points">The points of one cell after another.</param>
/// <param name="Ends">Where each cell ends among those.</param>
/// <param name="TypeOf">VTK's number for the type of a cell.</param>
internal sealed record VtkCells(double[] Points, double[] Ends, Func<int, double> TypeOf)
{
    /// <summary>The types of polydata's four lists, in the order in which their cells are numbered.</summary>
    public static readonly int[] PolyDataTypes = [2, 4, 7, 6];

    public static void AddTo(CellGrid grid, IEnumerable<VtkCells> lists, IReadOnlyList<CellArray> arrays)
    {
        double[]? labels = CellLabels.Choose(grid.Draft, arrays)?.Read();
        double[]? ghosts = arrays.FirstOrDefault(array => array.Name == "vtkGhostType")?.Read();
        int index = 0;
        foreach (VtkCells list in lists)
        {
            for (int i = 0, start = 0; i < list.Ends.Length; i++, index++)
            {
                int end = list.Ends[i] >= start && list.Ends[i] <= list.Points.Length
                    ? (int)list.Ends[i]
                    : throw grid.Error(index, "its offset is outside the connectivity; export the mesh again");

                // Type 0 is an empty cell, and the lowest ghost bit marks a copy of another piece's cell.
                if (list.TypeOf(i) != 0 && (ghosts is null || ghosts[index] % 2 == 0))
                {
                    grid.Add(index, Shape(list.TypeOf(i), grid, index), list.Points.AsSpan(start..end), labels?[index]);
                }

                start = end;
            }
        }
    }

    private static CellShape Shape(double type, CellGrid grid, int index) => type switch
    {
        1 or 2 => CellShape.Points,
        4 => CellShape.Polyline,
        3 or 21 or 35 or 68 or 75 => CellShape.Edge,
        5 or 22 or 34 or 69 or 76 => CellShape.Triangle,
        6 => CellShape.Strip,
        7 => CellShape.Polygon,
        8 => CellShape.Pixel,
        9 or 23 or 28 or 30 or 70 or 77 => CellShape.Quadrilateral,
        (>= 10 and <= 16) or (>= 24 and <= 33) or 37 or 41 or 42 or (>= 71 and <= 81) =>
            throw grid.Error(index, CellGrid.VolumeMesh),
        _ => throw grid.Error(index, Invariant($"cell type {type} is not supported; export triangles or quadrilaterals")),
    };
}
