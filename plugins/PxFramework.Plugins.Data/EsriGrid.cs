using PxFramework.Tables;
using PxFramework.Text;
using static System.FormattableString;

namespace PxFramework.Plugins.Data;

/// <summary>An ESRI ASCII grid: keys with numbers, and then the cells' values, row by row from the top.</summary>
internal sealed class EsriGrid
{
    private static readonly string[] Keys =
        ["ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter", "cellsize", "dx", "dy", "nodata_value"];

    private readonly Scanner file;
    private readonly Dictionary<string, double> header = [];

    private EsriGrid(Scanner file)
    {
        this.file = file;
        while (NextKey(file) is { } key)
        {
            file.Word();
            header[key] = Number(key, file.Word());
        }
    }

    public static bool Recognizes(Scanner file) => NextKey(file) is not (null or "dx" or "dy");

    /// <summary>Rows of x, y and the value at the cells' centres, with NaN where there is no data.</summary>
    public static Table Read(Scanner file) => new EsriGrid(file).ReadCells();

    private static string? NextKey(Scanner file) =>
        file.PeekWord() is { Length: <= 12 } word && TextDecoding.Decode(word).ToLowerInvariant() is var key && Keys.Contains(key)
            ? key
            : null;

    private Table ReadCells()
    {
        int columns = Count("ncols");
        int rows = Count("nrows");
        if ((long)columns * rows > ColumnFile.MaxRows)
        {
            throw Table.TooLong(file.Name, ColumnFile.MaxRows);
        }

        (double left, double width) = Axis("x");
        (double bottom, double height) = Axis("y");
        var values = new List<double>();
        for (int cell = 0; cell < columns * rows; cell++)
        {
            values.Add(left + cell % columns * width);
            values.Add(bottom + (rows - 1 - cell / columns) * height);
            values.Add(Number("a cell's value", file.Word()));
        }

        if (!file.Word().TrimEnd((byte)0x1a).IsEmpty)
        {
            throw file.Error(Invariant($"the grid has more than {columns} × {rows} values; correct ncols or nrows"));
        }

        var table = new Table(
            file.Name, 3, values, [], cell => Invariant($"{file.Name}, row {cell / columns + 1}, column {cell % columns + 1}"));
        if (header.TryGetValue("nodata_value", out double code))
        {
            MissingCodes.Blank(table, code);
        }

        return table;
    }

    /// <summary>The first centre, and the step to the next.</summary>
    private (double First, double Step) Axis(string axis)
    {
        string size = header.ContainsKey($"d{axis}") ? $"d{axis}" : "cellsize";
        double step = Required(size) > 0 ? header[size] : throw new InputException($"{file.Name}: {size} must be above 0.");
        return (header.TryGetValue($"{axis}llcenter", out double centre) ? centre : Required($"{axis}llcorner") + step / 2, step);
    }

    private int Count(string key) => Required(key) is >= 2 and <= int.MaxValue and var count && double.IsInteger(count)
        ? (int)count
        : throw new InputException($"{file.Name}: {key} must be a whole number, 2 or greater.");

    private double Required(string key) => header.TryGetValue(key, out double value)
        ? value
        : throw new InputException($"{file.Name} is an ESRI grid without {key}; add that line to its header.");

    private double Number(string wanted, ReadOnlySpan<byte> word) =>
        Numerals.TryParseAny(word, out double value) ? value
        : word.IsEmpty ? throw file.Truncated(wanted)
        : throw file.Error($"expected a number for {wanted}, but found {Scanner.Quote(word)}; correct it");
}
