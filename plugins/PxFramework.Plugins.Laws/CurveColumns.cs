using System.Text.RegularExpressions;
using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Laws;

/// <summary>Decides which columns of a table are t and the flux.</summary>
/// <param name="path">The file, for messages.</param>
/// <param name="wanted">The option <c>columns</c>.</param>
/// <param name="key">That option's key, for messages.</param>
internal sealed partial class CurveColumns(string path, string[]? wanted, string key) : IColumnChoice
{
    public string Content => "t and the flux";

    public (int, int)? FindKeys(string[] header) => wanted is null
        ? Pair(WithSymbol(header, "b"), WithSymbol(header, "h"))
            ?? Pair(ColumnNames.Named(header, "t"), ColumnNames.Named(header, "flux"))
        : Pair(Given(header, wanted[0]), Given(header, wanted[1]));

    public int[] ByHeader(string[] header, Func<int, bool> holdsWords)
    {
        if (FindKeys(header) is var (t, flux))
        {
            return [t, flux];
        }

        if (wanted is not null && Numbered(header.Length) is { } numbered)
        {
            return numbered;
        }

        int[] free = [.. Enumerable.Range(0, header.Length)
            .Where(column => !holdsWords(column) && !ColumnNames.IsRowNumber(header[column], column, header.Length > 2))];

        // A lone H in front, or a lone B behind, shows that the order is not t and then the flux.
        bool isInOrder = wanted is null && free.Length == 2
            && !WithSymbol(header, "h").Contains(free[0]) && !WithSymbol(header, "b").Contains(free[1]);
        return isInOrder ? free : throw new InputException(
            $"{path} has the columns {string.Join(", ", header.Select(name => $"'{name}'"))}; "
            + (header.Length < 2
                ? "give two, one for t and one for the flux."
                : $"set {key} to two of them: first that of t, and then that of the flux."));
    }

    /// <summary>Without a header, t and the flux come first, or after a column that counts the rows.</summary>
    public Table ByPosition(Table table)
    {
        if (table.Height == 0)
        {
            return table;
        }

        if (wanted is not null)
        {
            return table.WithColumns(Numbered(table.Width) ?? throw new InputException(Invariant(
                $"{path} has no header that fits; add one, or set {key} to two numbers from 1 to {table.Width}.")));
        }

        return table switch
        {
            { Width: 1 } => throw table.Error(
                0, "this row has one number; give both t and the flux. With decimal commas, separate by semicolons"),
            { Width: 2 } => table,
            { Width: 3, Height: > 2, CountsRows: true } => table.WithoutFirstColumn(),
            { Width: > 3, Height: 2 } => table.Transposed(),
            _ => throw table.Error(0, Invariant($"a row has {table.Width} numbers, and there is no header that fits; ")
                + $"give t and the flux, or choose two columns in {key}. With decimal commas, separate by semicolons"),
        };
    }

    private static (int, int)? Pair(int[] ts, int[] fluxes) =>
        ts is [var t] && fluxes is [var flux] && t != flux ? (t, flux) : null;

    /// <summary>"B (T)", "B_tesla" and "flux density B" all name B, but beside a plain "B", "B/H" does not.</summary>
    private static int[] WithSymbol(string[] header, string symbol) => ColumnNames.Named(header, symbol) is [_, ..] plain
        ? plain
        : [.. Enumerable.Range(0, header.Length)
            .Where(column => Symbol().Match(ColumnNames.WithoutUnit(header[column])).Value == symbol)];

    [GeneratedRegex(@"(?<![\p{L}\d/])[bh](?![\p{L}\d]|/[bh]$)")]
    private static partial Regex Symbol();

    private static int[] Given(string[] header, string name) => ColumnNames.Named(header, name) is [_, ..] named
        ? named
        : name.Trim() is "B" or "b" or "H" or "h" ? WithSymbol(header, name.Trim().ToLowerInvariant()) : [];

    private int[]? Numbered(int width) =>
        wanted?.Select(text => ColumnNames.Numbered(text, width)).ToArray() is [>= 0 and var t, >= 0 and var flux] && t != flux
            ? [t, flux]
            : null;
}
