using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Data;

/// <summary>Decides which columns of a table are x, y and the value.</summary>
/// <param name="path">The file, for messages.</param>
/// <param name="wanted">The option <c>column</c>.</param>
internal sealed class SampleColumns(string path, string? wanted) : IColumnChoice
{
    public string Content => "x, y and a value";

    public (int, int)? FindKeys(string[] header) => ColumnNames.FindAxes(header);

    public int[] ByHeader(string[] header, Func<int, bool> holdsWords)
    {
        string[] names = ColumnNames.WithAxes(header);
        int x = Array.IndexOf(names, "x");
        int y = Array.IndexOf(names, "y");
        int[] free = [.. Enumerable.Range(0, names.Length).Where(column => column == x || column == y
            || !(holdsWords(column) || ColumnNames.IsRowNumber(names[column], column, names.Length > 3)))];
        string listed = string.Join(", ", header.Select(name => $"'{name}'"));
        if (x < 0 || y < 0)
        {
            // Other names, such as r and z, stand for x and y in the order given.
            (x, y) = free.Length >= 3 && (x < 0 || x == free[0]) && (y < 0 || y == free[1])
                && (free.Length == 3 || wanted is not null)
                ? (free[0], free[1])
                : throw new InputException(
                    $"{path} has the columns {listed}; head two columns x and y, and give the values in a third.");
        }

        int[] others = [.. free.Where(column => column != x && column != y)];
        int[] matches = wanted is null && others.Length == 1 ? others : ColumnNames.Named(header, wanted ?? "value");
        int value = matches is [var only] ? only : ColumnNames.Numbered(wanted, header.Length);
        return value >= 0 ? [x, y, value] : throw new InputException(
            wanted is not null ? $"{path} has no single column '{wanted}'; set \"column\" to one of {listed}."
            : others.Length == 0 ? $"{path} has the columns {listed}, and none starts with a value; add one, "
                + "or name it in \"column\"."
            : $"{path} has the columns {listed}; set \"column\" to the one that holds the values.");
    }

    /// <summary>Without a header, x and y come first, or after a column that counts the rows.</summary>
    public Table ByPosition(Table table)
    {
        // MATLAB's own tools keep one point in each column.
        bool isTurned = table is { Height: 3, Width: > 3 } && wanted is null && !(table.Width == 4 && table.CountsRows);
        table = isTurned ? table.Transposed() : table;
        int x = table is { Width: > 3, CountsRows: true } ? 1 : 0;
        int value = wanted is null && table.Width == x + 3 ? x + 2 : ColumnNames.Numbered(wanted, table.Width);
        return table.Height == 0 ? table with { Width = 3 }
            : value >= x + 2 ? table.WithColumns(x, x + 1, value)
            : throw table.Error(
                0, Invariant($"a row has {table.Width} numbers, and there is no header that fits; give x, y and a value. ")
                + "With more columns, add a header, or set \"column\" to a number. With decimal commas, separate by semicolons");
    }
}
