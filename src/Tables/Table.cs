using static System.FormattableString;

namespace PxFramework.Tables;

/// <summary>A rectangle of numbers, by rows.</summary>
/// <param name="Name">The file, for messages.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Values">The numbers.</param>
/// <param name="Header">The columns' names in lower case, or none.</param>
/// <param name="PlaceOf">Words the place of a row.</param>
internal sealed record Table(string Name, int Width, List<double> Values, string[] Header, Func<int, string> PlaceOf)
{
    /// <summary>Warnings about lines that could be read in another way.</summary>
    public string[] Doubts { get; init; } = [];

    public int Height => Width == 0 ? 0 : Values.Count / Width;

    public double this[int row, int column] => Values[row * Width + column];

    public static Table WithoutLines(string name, int width, List<double> values) =>
        new(name, width, values, [], row => Invariant($"{name}, row {row + 1}"));

    public static InputException TooLong(string name, int maxRows) =>
        new(Invariant($"{name} has more than the limit of {maxRows:N0} rows; thin it out, or cut it to the domain."));

    public IEnumerable<double> Column(int column) => Enumerable.Range(0, Height).Select(row => this[row, column]);

    public int FindColumn(params string[] names) => Array.FindIndex(Header, names.Contains);

    /// <summary>Whether the first column only numbers the rows, as its name or a spreadsheet's blank name says.</summary>
    public bool NamesRowNumbers => FindColumn("", "id", "index", "i", "n", "no", "nr", "number", "element", "elem", "triangle", "cell") == 0;

    public bool CountsRows => Height > 0 && this[0, 0] is 0 or 1 && Column(0).Select((value, row) => value - row).All(offset => offset == this[0, 0]);

    public Table Transposed() => new(
        Name, Height, [.. Enumerable.Range(0, Width).SelectMany(Column)], [], column => Invariant($"{Name}, column {column + 1}"));

    public Table WithoutFirstColumn() =>
        this with { Width = Width - 1, Values = [.. Values.Where((_, i) => i % Width != 0)], Header = [.. Header.Skip(1)] };

    public Table WithColumns(params int[] columns)
    {
        var values = new List<double>(Height * columns.Length);
        for (int i = 0; i < Height * columns.Length; i++)
        {
            values.Add(this[i / columns.Length, columns[i % columns.Length]]);
        }

        string[] header = Header.Length == 0 ? [] : [.. columns.Select(i => Header[i])];
        return this with { Width = columns.Length, Values = values, Header = header };
    }

    public InputException Error(int row, string message) => new($"{PlaceOf(row)}: {message}.");
}
