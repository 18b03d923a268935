using System.Globalization;
using System.Text;
using PxFramework.Plugins.Meshers.Tables;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Matlab;

/// <summary>The variables of a MAT-file as mesh tables, so that they mean what they do in an Octave text file.</summary>
internal static class MatTables
{
    private static readonly string[] Names =
    [
        .. TableSet.Coordinates, .. TableSet.Triangles, .. TableSet.Quadrilaterals,
        .. TableSet.Dirichlet, .. TableSet.Neumann, .. TableSet.SideFlags,
    ];

    public static TableSet From(string path, Dictionary<string, Func<Matrix>> variables) => TableSet.InFile(
        path,
        variables.ToDictionary(
            variable => variable.Key,
            variable => Names.Contains(variable.Key, StringComparer.OrdinalIgnoreCase)
                ? AsOctaveText(variable.Value())
                : new Scanner(path, default)));

    /// <summary>The form in which a table set takes variables. Each double reads back exactly.</summary>
    private static Scanner AsOctaveText(Matrix matrix)
    {
        var text = new StringBuilder();
        text.Append(CultureInfo.InvariantCulture, $"# ndims: 2\n{matrix.Rows} {matrix.Columns}\n");
        foreach (double value in matrix.Values)
        {
            text.Append(CultureInfo.InvariantCulture, $"{value} ");
        }

        return matrix.Values.All(double.IsFinite)
            ? new Scanner(matrix.Place, Encoding.ASCII.GetBytes(text.ToString()))
            : throw new InputException($"{matrix.Place} has a number that is not finite; correct it.");
    }
}
