using static System.FormattableString;

namespace PxFramework.Tables;

/// <summary>Words which columns of a file were taken for what.</summary>
internal static class ColumnReport
{
    /// <summary>A column by its header, or else by its number.</summary>
    public static string Name(string[] labels, int column) =>
        labels.ElementAtOrDefault(column) is [_, ..] label ? $"'{label}'" : Invariant($"column {column + 1}");

    /// <summary>As in "t is 'B (T)', from 0 to 1.8; the flux is column 1, from 0 to 10000".</summary>
    /// <param name="table">The columns that were taken.</param>
    /// <param name="roles">What each was taken for.</param>
    /// <param name="sources">Where each is in the file.</param>
    public static string Of(Table table, string[] roles, string[] sources) =>
        string.Join("; ", roles.Select((role, column) => $"{role} is {sources[column]}, {Range(table, column)}"));

    private static string Range(Table table, int column)
    {
        double least = double.NaN;
        double most = double.NaN;
        for (int row = 0; row < table.Height; row++)
        {
            least = double.MinNumber(least, table[row, column]);
            most = double.MaxNumber(most, table[row, column]);
        }

        return Invariant($"from {least:G7} to {most:G7}");
    }
}
