using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Laws;

/// <summary>Decides which columns of a table are t and the flux.</summary>
/// <param name="path">The file, for messages.</param>
/// <param name="wanted">The option <c>columns</c>.</param>
/// <param name="key">That option's key, for messages.</param>
internal sealed class CurveColumns(string path, string[]? wanted, string key) : IColumnChoice
{
    /// <summary>What stands for t, and what gives the flux with it. The first pair that a header has is taken.</summary>
    private static readonly (Quantity T, Quantity Flux)[] Pairs =
    [
        (Quantity.FluxDensity, Quantity.FieldStrength),
        (Quantity.ShearRate, Quantity.ShearStress),
        (Quantity.Gradient, Quantity.Flux),
        (Quantity.ShearRate, Quantity.Viscosity),
        (Quantity.Gradient, Quantity.ShearStress),
    ];

    public string Content => "t and the flux";

    /// <summary>The header or the number of each column that was taken.</summary>
    public string[] Sources { get; private set; } = [];

    /// <summary>The unit that each one's header gives.</summary>
    public Unit?[] Units { get; private set; } = [null, null];

    /// <summary>Whether only their order says which is which.</summary>
    public bool IsGuess { get; private set; }

    /// <summary>Whether the second is a viscosity, which is the flux over t.</summary>
    public bool HoldsViscosity { get; private set; }

    public (int, int)? FindKeys(string[] header) => wanted is null
        ? Pairs.Select(pair => Pair(pair.T.In(header), pair.Flux.In(header))).FirstOrDefault(found => found is not null)
        : Pair(Given(header, wanted[0]), Given(header, wanted[1]));

    public int[] ByHeader(string[] header, Func<int, bool> holdsWords)
    {
        int[] taken = FindKeys(header) is var (t, flux) ? [t, flux] : Numbered(header.Length) ?? InOrder(header, holdsWords);
        Sources = [.. taken.Select(column => ColumnReport.Name(header, column))];
        Units = [.. taken.Select(column => UnitNames.In(header[column]))];
        string[] second = [header[taken[1]]];
        HoldsViscosity = Quantity.Viscosity.In(second).Length > 0 && Quantity.ShearStress.In(second).Length == 0;
        return taken;
    }

    /// <summary>Without a header, t and the flux come first, or after a column that counts the rows.</summary>
    public Table ByPosition(Table table)
    {
        if (table.Height == 0)
        {
            return table;
        }

        bool isTurned = table is { Width: > 3, Height: 2 } && (wanted is null || Numbered(2) is not null);
        table = isTurned ? table.Transposed() : table;
        int[] taken = wanted is null ? InOrder(table) : Numbered(table.Width) ?? throw new InputException(Invariant(
            $"{path} has no header that fits; add one, or set {key} to two numbers from 1 to {table.Width}."));
        Sources = [.. taken.Select(column => Invariant($"{(isTurned ? "row" : "column")} {column + 1}"))];
        IsGuess = wanted is null;
        return table.WithColumns(taken);
    }

    private static (int, int)? Pair(int[] ts, int[] fluxes) =>
        ts is [var t] && fluxes is [var flux] && t != flux ? (t, flux) : null;

    /// <summary>The columns with a name or a unit that the user has given, or else with its meaning.</summary>
    private static int[] Given(string[] header, string name)
    {
        if (ColumnNames.Named(header, name) is [_, ..] named)
        {
            return named;
        }

        int[] withUnit = [.. Enumerable.Range(0, header.Length)
            .Where(column => header[column].EndsWith($"({name.Trim()})", StringComparison.OrdinalIgnoreCase))];
        Quantity? meant = Pairs.SelectMany(pair => new[] { pair.T, pair.Flux })
            .FirstOrDefault(quantity => quantity.Symbols.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase));
        return withUnit.Length > 0 ? withUnit : meant?.In(header) ?? [];
    }

    private int[] InOrder(string[] header, Func<int, bool> holdsWords)
    {
        string[] names = HeadLines.Lower(header);
        bool hasSpare = names.Length > 2 && names.Any(name => name.Length > 0);
        int[] free = [.. Enumerable.Range(0, names.Length)
            .Where(column => !holdsWords(column) && !ColumnNames.IsRowNumber(names[column], column, hasSpare))];

        // A lone H in front, or a lone B behind, shows that the order is not t and then the flux.
        IsGuess = wanted is null && free.Length == 2
            && !Pairs.Any(pair => pair.Flux.In(header).Contains(free[0]) && !Pairs.Any(Starts))
            && !Pairs.Any(pair => pair.T.In(header).Contains(free[1]));
        bool Starts((Quantity T, Quantity Flux) pair) => pair.T.In(header).Contains(free[0]);
        return IsGuess ? free : throw new InputException(
            $"{path} has the columns {string.Join(", ", header.Select((_, column) => ColumnReport.Name(header, column)))}; "
            + (header.Length < 2
                ? "give two, one for t and one for the flux."
                : $"set {key} to two of them: first that of t, and then that of the flux."));
    }

    private int[] InOrder(Table table) => table switch
    {
        { Width: 1 } => throw table.Error(
            0, "this row has one number; give both t and the flux. With decimal commas, separate by semicolons"),
        { Width: 2 } => [0, 1],
        { Width: 3, Height: > 2, CountsRows: true } => [1, 2],
        _ => throw table.Error(0, Invariant($"a row has {table.Width} numbers, and there is no header that fits; ")
            + $"give t and the flux, or choose two columns in {key}. With decimal commas, separate by semicolons"),
    };

    private int[]? Numbered(int width) =>
        wanted?.Select(text => ColumnNames.Numbered(text, width)).ToArray() is [>= 0 and var t, >= 0 and var flux] && t != flux
            ? [t, flux]
            : null;
}
