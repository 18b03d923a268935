using System.Text.RegularExpressions;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Text;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Tables;

/// <summary>Reads a table as MATLAB, Octave, NumPy or a spreadsheet saves it as text.</summary>
internal sealed partial class TextTable(Scanner file)
{
    private readonly TextRows rows = new(file);
    private readonly DecimalMarks marks = new(file);
    private readonly List<(int Position, string[] Names, int Numbers)> headings = [];
    private readonly List<double> values = [];
    private readonly List<int> positions = [];
    private string[] header = [];
    private bool startsWithColumnNumbers;

    /// <summary>Which columns hold numbers. A headed column of remarks is passed over.</summary>
    private bool[] isNumeric = [];

    public static Table Read(Scanner file, bool holdsIndices) => new TextTable(file).Read(holdsIndices);

    private static bool LooksNumeric(ReadOnlySpan<byte> cell) => cell.TrimStart("+-−."u8) is [>= (byte)'0' and <= (byte)'9', ..];

    /// <summary>"X (m)", "x_coord" and "coord_x" all name x.</summary>
    private static string Plain(string name) => Axis().Match(name) is { Success: true } match ? match.Groups["axis"].Value : name;

    [GeneratedRegex(@"^(?<axis>[xyz])([^a-z0-9]|coord|pos|$)|[^a-z0-9](?<axis>[xyz])$")]
    private static partial Regex Axis();

    private Table Read(bool holdsIndices)
    {
        while (rows.MoveNext())
        {
            if (positions.Count > 0 || !TakeHeading())
            {
                AddRow();
            }
        }

        if (positions.Count == 0 && headings.Count > 1)
        {
            throw new InputException(
                $"{file.Place(headings[1].Position)}: the table has words, but no numbers; write numbers, and 1 and 0 for true and false.");
        }

        marks.Check(rows.Separator, holdsIndices);
        return new Table(
            file.Name, isNumeric.Count(true), values, [.. header.Where((_, column) => isNumeric[column])], row => file.Place(positions[row]));
    }

    /// <summary>A title or a header starts with a word, or is mostly words. pandas heads a table with a blank and the columns' numbers.</summary>
    private bool TakeHeading()
    {
        string[] names =
            [.. Enumerable.Range(0, Math.Min(rows.Count, 100)).Select(cell => Plain(TextDecoding.Decode(rows[cell]).ToLowerInvariant()))];
        int numbers = Enumerable.Range(0, names.Length).Count(cell => LooksNumeric(rows[cell]));
        bool isPandas = headings.Count == 0
            && names is ["", "0", ..] && names.Skip(1).Select((name, column) => name == Invariant($"{column}")).All(matches => matches);
        if (names[0] is "nan" or "inf" or ['#', ..] || !(isPandas || 2 * numbers < names.Length || names[0] is [>= 'a' and <= 'z', ..]))
        {
            return false;
        }

        headings.Add((file.Position, names, isPandas ? 0 : numbers));
        return true;
    }

    private void BeginRows()
    {
        string[] commented = [.. rows.Comment.ToLowerInvariant().Split([',', ';', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Select(Plain)];
        string[][] fitting = [.. headings.Select(heading => heading.Names)
            .Append(commented.Contains("x") && commented.Contains("y") ? commented : []).Where(names => names.Length == rows.Count)];
        startsWithColumnNumbers = headings.Count == 0
            && rows is { Separator: (byte)',', Count: 2 } && rows[0].SequenceEqual("0"u8) && rows[1].SequenceEqual("1"u8);
        header = Array.Find(fitting, names => names.Contains("x")) ?? fitting.FirstOrDefault() ?? [];
        isNumeric = [.. Enumerable.Range(0, rows.Count).Select(cell => header.Length == 0 || cell < 2 || LooksNumeric(rows[cell]))];

        // A first row with one slip in it looks like a heading, and passing over it would lose a vertex or a triangle.
        foreach ((int position, string[] names, int numbers) in headings)
        {
            if (numbers >= Math.Max(1, isNumeric.Count(true) - 1) && names.Length - numbers <= 1 + isNumeric.Count(false))
            {
                throw new InputException(
                    $"{file.Place(position)}: '{string.Join(' ', names)}' is neither a heading nor a row of numbers; correct it, or put # before it.");
            }
        }
    }

    private void AddRow()
    {
        if (positions.Count == 0)
        {
            BeginRows();
        }

        if (rows.Count > isNumeric.Length || isNumeric.AsSpan(rows.Count).Contains(true))
        {
            throw file.Error(Invariant(
                $"this row has {rows.Count} cells and the first has {isNumeric.Length}; give every row the same number, with one kind of separator"));
        }

        // A program that writes 0.0 in the second row would not have written 0 in the first.
        if (startsWithColumnNumbers && positions.Count == 1 && rows[0].Contains((byte)'.') && (rows[0].EndsWith(".0"u8) || rows[1].EndsWith(".0"u8)))
        {
            throw new InputException(
                $"{file.Place(positions[0])}: '0,1' looks like the header that pandas makes of column numbers; save every table with header=False.");
        }

        positions.Add(file.Position);
        for (int column = 0; column < rows.Count; column++)
        {
            ReadOnlySpan<byte> cell = rows[column];
            bool isNumber = Numerals.TryParse(cell, out double value) && double.IsFinite(value);
            if (isNumber != isNumeric[column])
            {
                throw isNumber
                    ? new InputException(
                        $"{file.Place(positions[0])}: the cell under '{header[column]}' is not a finite number, as it is in later rows; correct it.")
                    : file.Error(
                        $"{(cell.IsEmpty ? "an empty cell" : Scanner.Quote(cell))} is not a finite number; write plain numbers, with no units or thousands separators");
            }

            if (isNumber)
            {
                values.Add(value);
                marks.Note(cell);
            }
        }
    }
}
