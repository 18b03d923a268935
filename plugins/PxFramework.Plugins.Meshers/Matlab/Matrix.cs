using PxFramework.Plugins.Meshers.Files;

namespace PxFramework.Plugins.Meshers.Matlab;

/// <summary>A real matrix, stored by columns as MATLAB does.</summary>
/// <param name="Place">The file and the variable, for messages.</param>
/// <param name="Rows">The number of rows.</param>
/// <param name="Values">One column after another.</param>
internal sealed record Matrix(string Place, int Rows, double[] Values)
{
    public int Columns => Rows == 0 ? 0 : Values.Length / Rows;

    public double this[int row, int column] => Values[column * Rows + row];

    /// <summary>Refuses a matrix that only too large a mesh could need, before it is unpacked.</summary>
    public static void CheckSize(double rows, double columns, string source, MeshContext context) =>
        context.CheckSize(rows * columns / (3 * CellGrid.PointsPerTriangle), source);

    public Matrix Transposed()
    {
        var values = new double[Values.Length];
        for (int i = 0, columns = Columns; i < values.Length; i++)
        {
            values[i] = this[i / columns, i % columns];
        }

        return new Matrix(Place, Columns, values);
    }
}
