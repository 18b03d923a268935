using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Data;

/// <summary>Decides which columns of a table are x, y and the value.</summary>
/// <param name="path">The file, for messages.</param>
/// <param name="wanted">The option <c>column</c>.</param>
/// <param name="named">The option <c>columns</c>.</param>
internal sealed class SampleColumns(string path, string? wanted, string[]? named = null) : IColumnChoice
{
    public string Content => "x, y and a value";

    /// <summary>The header or the number of each column that was taken.</summary>
    public string[] Sources { get; private set; } = [];

    /// <summary>The units that their headers give.</summary>
    public Unit[] Units { get; private set; } = [];

    /// <summary>Whether only their order says which is x and which is y.</summary>
    public bool IsGuess { get; private set; }

    public (int, int)? FindKeys(string[] header) =>
        named is not null && ColumnNames.Named(header, named[0]) is [var x] && ColumnNames.Named(header, named[1]) is [var y]
            ? (x, y)
            : ColumnNames.FindAxes(header);

    public int[] ByHeader(string[] header, Func<int, bool> holdsWords)
    {
        int[] taken = named is null ? ByMeaning(header, holdsWords) : AsNamed(header, named);
        Sources = [.. taken.Select(column => ColumnReport.Name(header, column))];
        Units = [.. taken.Select(column => header[column]).Where(label => label.AsSpan().ContainsAny("([_"))
            .Select(UnitNames.In).OfType<Unit>()];
        return taken;
    }

    /// <summary>Without a header, x and y come first, or after a column that counts the rows.</summary>
    public Table ByPosition(Table table)
    {
        if (table.Height == 0)
        {
            return table with { Width = 3 };
        }

        // MATLAB's own tools keep one point in each column.
        bool isTurned = table is { Height: 3, Width: > 3 } && wanted is null
            && (named is null ? !(table.Width == 4 && table.CountsRows) : named.All(name => name is "1" or "2" or "3"));
        table = isTurned ? table.Transposed() : table;
        int[] taken = named is null ? InOrder(table) : AsNamed([.. Enumerable.Repeat("", table.Width)], named);
        Sources = [.. taken.Select(column => Invariant($"{(isTurned ? "row" : "column")} {column + 1}"))];
        IsGuess = named is null && wanted is null;
        return table.WithColumns(taken);
    }

    private static string Listed(string[] header) =>
        string.Join(", ", header.Select((_, column) => ColumnReport.Name(header, column)));

    private static int Find(string[] header, string name) =>
        ColumnNames.Named(header, name) is [var only] ? only : ColumnNames.Numbered(name, header.Length);

    private int[] InOrder(Table table)
    {
        int x = table is { Width: > 3, CountsRows: true } ? 1 : 0;
        int value = wanted is null && table.Width == x + 3 ? x + 2 : ColumnNames.Numbered(wanted, table.Width);
        return value >= x + 2 ? [x, x + 1, value] : throw table.Error(
            0, Invariant($"a row has {table.Width} numbers, and there is no header that fits; give x, y and a value. ")
            + "Add a header, or set \"columns\" to their three numbers. With decimal commas, separate by semicolons");
    }

    private int[] AsNamed(string[] header, string[] names)
    {
        int[] taken = [.. names.Select(name => Find(header, name))];
        return !taken.Contains(-1) && taken.Distinct().Count() == 3 ? taken : throw new InputException(
            $"{path} has the columns {Listed(header)}; set \"columns\" to three different ones: x, y and the value.");
    }

    private int[] ByMeaning(string[] header, Func<int, bool> holdsWords)
    {
        string[] names = HeadLines.Lower(header);
        int value = wanted is null ? -1 : Find(header, wanted);
        if (wanted is not null && value < 0)
        {
            throw new InputException($"{path} has no single column '{wanted}'; set \"column\" to one of {Listed(header)}.");
        }

        // The value's column is never a coordinate, though it be called flux_x.
        string[] axes = ColumnNames.WithAxes([.. names.Select((name, column) => column == value ? "value" : name)]);
        int x = Array.IndexOf(axes, "x");
        int y = Array.IndexOf(axes, "y");
        int[] free = [.. Enumerable.Range(0, names.Length).Where(column => column != value && (column == x || column == y
            || !(holdsWords(column) || IsRowNumber(names, column))))];
        if (x < 0 || y < 0)
        {
            // Other names, such as r and z, stand for x and y in the order given.
            bool isAxis = value >= 0 && ColumnNames.FindAxes(names) is var (first, second) && (value == first || value == second);
            IsGuess = !isAxis && (value < 0 ? free.Length == 3 : free.Length >= 2)
                && (x < 0 || x == free[0]) && (y < 0 || y == free[1]);
            (x, y) = IsGuess ? (free[0], free[1]) : throw new InputException(
                $"{path} has the columns {Listed(header)}; head two columns x and y, and give the values in a third. "
                + "Or set \"columns\" to those of x, y and the value.");
        }

        return [x, y, value >= 0 ? value : ValueAmong(header, [.. free.Where(column => column != x && column != y)])];
    }

    /// <summary>A blank name marks the row numbers only beside columns that have names.</summary>
    private static bool IsRowNumber(string[] names, int column) =>
        ColumnNames.IsRowNumber(names[column], column, names.Length > 3 && names.Any(name => name.Length > 0));

    private int ValueAmong(string[] header, int[] others)
    {
        string[] names = HeadLines.Lower(header);
        int[] measured = [.. others.Where(column =>
            !ColumnNames.IsCoordinate(names[column]) && !ColumnNames.IsRecordKeeping(names[column]))];
        int[] matches = others.Length == 1 ? others : measured.Length == 1 ? measured : ColumnNames.Named(header, "value");
        return matches is [var only] ? only : throw new InputException(others.Length == 0
            ? $"{path} has the columns {Listed(header)}, and none starts with a value; add one, or name it in \"column\"."
            : $"{path} has the columns {Listed(header)}; set \"column\" to the one that holds the values.");
    }
}
