using System.Globalization;
using System.Text;
using PxFramework.Plugins.Meshers.Tables;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Matlab;

/// <summary>The variables of a MAT-file as mesh tables, so that they mean what they do in an Octave text file.</summary>
internal static class MatTables
{
    public static readonly string[][] Conditions = [TableSet.Dirichlet, TableSet.Neumann];

    public static readonly string[][] All =
        [TableSet.Coordinates, TableSet.Triangles, TableSet.Quadrilaterals, TableSet.SideFlags, .. Conditions];

    /// <summary>A wanted table that is no matrix is refused, unless a matrix has another of its names.</summary>
    public static TableSet From(string path, Dictionary<string, MatVariable> variables, string[][] wanted)
    {
        var tables = variables.Where(variable => variable.Value.IsMatrix)
            .ToDictionary(variable => variable.Key, _ => new Scanner(path, default));
        foreach (string[] names in wanted)
        {
            string[] found = [.. variables.Keys.Where(name => names.Contains(name, StringComparer.OrdinalIgnoreCase))];
            string[] matrices = Array.FindAll(found, name => variables[name].IsMatrix);
            foreach (string name in matrices.Length > 0 ? matrices : found)
            {
                tables[name] = AsOctaveText(variables[name].Read());
            }
        }

        return TableSet.InFile(path, tables);
    }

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
