using System.Globalization;
using PxFramework.Configuration;
using PxFramework.Words;

namespace PxFramework.Studies;

/// <summary>A study's table, for a terminal and as CSV.</summary>
internal static class TableText
{
    /// <summary>A table that is wider goes on in further blocks, so that a terminal never breaks a number.</summary>
    private const int Width = 80;

    private const string Gap = "  ";

    public static string ToText(StudyTable table, int keyColumns, IReadOnlyList<string> notes)
    {
        string[][] columns =
            [.. table.Columns.Select((key, i) => Column(key, table.Headings[i], [.. table.Rows.Select(row => row[i])]))];
        int WidthOf(IEnumerable<string[]> block) => block.Sum(column => column[0].Length + Gap.Length) - Gap.Length;

        // Keys that leave no room for figures are shown once, and row numbers stand for them.
        string[][] keys = columns[..Math.Min(keyColumns, columns.Length)];
        bool isNumbered = WidthOf(keys) > Width / 2 && WidthOf(columns) > Width;
        string[][] repeated = isNumbered ? [Column("", "#", [.. table.Rows.Select((_, i) => (object)(i + 1.0))])] : keys;
        List<List<string[]>> blocks = [isNumbered ? [.. repeated, .. keys] : [.. keys]];
        foreach (string[] column in columns.Skip(keys.Length))
        {
            if (WidthOf([.. blocks[^1], column]) > Width && blocks[^1].Count > repeated.Length)
            {
                blocks.Add([.. repeated]);
            }

            blocks[^1].Add(column);
        }

        IEnumerable<IEnumerable<string>> paragraphs = blocks.Select(block =>
            Enumerable.Range(0, table.Rows.Count + 1)
                .Select(row => string.Join(Gap, block.Select(column => column[row])).TrimEnd()));
        paragraphs = notes.Count == 0
            ? paragraphs
            : paragraphs.Append(notes.SelectMany(note => Wrapping.Lines(note, Width)));
        return string.Join(
            Environment.NewLine + Environment.NewLine, paragraphs.Select(lines => string.Join(Environment.NewLine, lines)));
    }

    public static string ToCsv(StudyTable table) =>
        string.Concat(table.Rows.Prepend(table.Columns).Select(row => string.Join(',', row.Select(Cell)) + "\n"));

    /// <summary>The heading and the cells, padded to one width.</summary>
    private static string[] Column(string key, string heading, object?[] values)
    {
        string[] cells = [heading, .. values.Select(value => Brief(key, value))];
        int width = cells.Max(cell => cell.Length);
        return Array.ConvertAll(cells, cell =>
            values.Any(value => value is string) ? cell.PadRight(width) : cell.PadLeft(width));
    }

    private static string Brief(string column, object? value) => value switch
    {
        bool holds => holds ? "yes" : column == "guaranteed" ? "no" : "NO",
        double number => number.ToString(FormatOf(column), CultureInfo.InvariantCulture),
        string text => column == "failure" ? "see below" : text.ReplaceLineEndings(" "),
        _ => "-",
    };

    private static string FormatOf(string column) => column switch
    {
        "h" or "energyError" or ['e', 'r', 'r', 'o', 'r', ..] => "0.00e+0",
        ['o', 'r', 'd', 'e', 'r', ..] => "0.00",
        _ when column == "seconds" || column.StartsWith("phases.", StringComparison.Ordinal) => "0.000",
        _ when column.StartsWith("counts.", StringComparison.Ordinal) => "0",
        _ => "g8",
    };

    /// <summary>An apostrophe keeps a spreadsheet from running text that starts like a formula.</summary>
    private static string Cell(object? value)
    {
        if (value is not string text)
        {
            return value switch { bool flag => Scalar.Of(flag).Text, double number => Scalar.Of(number).Text, _ => "" };
        }

        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return text.Any(letter => letter is ',' or ';' or '"' || char.IsControl(letter))
            ? $"\"{text.Replace("\"", "\"\"")}\""
            : text;
    }
}
