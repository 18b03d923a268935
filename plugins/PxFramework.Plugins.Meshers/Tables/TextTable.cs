using System.Buffers;
using System.Text.RegularExpressions;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Text;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Tables;

/// <summary>Reads a table as MATLAB, Octave, NumPy or a spreadsheet saves it as text.</summary>
internal sealed partial class TextTable
{
    private static readonly SearchValues<byte> RowLetters = SearchValues.Create("0123456789+-−.,;eEdD \t\"|"u8);

    private readonly Scanner file;
    private readonly bool holdsIndices;
    private readonly List<Range> fields = [];
    private readonly List<double> values = [];
    private readonly List<int> positions = [];
    private byte separator;
    private string[] header = [];
    private int width;

    /// <summary>Evidence on what a point or a comma in a number means: where it was first seen, and whether it must be a decimal mark.</summary>
    private (int Position, string Text)? point, comma;
    private bool sawDecimal;
    private bool sawPlain;

    private TextTable(Scanner file, bool holdsIndices) => (this.file, this.holdsIndices) = (file, holdsIndices);

    public static Table Read(Scanner file, bool holdsIndices)
    {
        var reader = new TextTable(file, holdsIndices);
        int start = file.Position;
        reader.separator = reader.FindSeparator();
        file.Position = start;
        for (ReadOnlySpan<byte> line; !(line = reader.NextLine()).IsEmpty;)
        {
            reader.Add(line);
        }

        reader.CheckMarks();
        return new Table(file.Name, reader.width, reader.values, reader.header.Length == reader.width ? reader.header : [], row => file.Place(reader.positions[row]));
    }

    [GeneratedRegex(@"^-?[1-9]\d{0,2}([.,]\d{3})+$")]
    private static partial Regex Grouped();

    /// <summary>The next line with something on it, without comments, MATLAB's brackets, or empty cells at its end.</summary>
    private ReadOnlySpan<byte> NextLine()
    {
        for (ReadOnlySpan<byte> line; !(line = file.Line()).IsEmpty;)
        {
            line = (line.IndexOfAny("#%"u8) is >= 0 and var comment ? line[..comment] : line).TrimStart("[ \t"u8).TrimEnd("],; \t"u8);
            if (line.ContainsAnyExcept("\",; \t"u8))
            {
                return line;
            }
        }

        return [];
    }

    /// <summary>Judges by the rows of numbers. A semicolon or a bare space between numbers makes any comma a decimal mark.</summary>
    private byte FindSeparator()
    {
        byte found = (byte)' ';
        for (ReadOnlySpan<byte> line; !(line = NextLine()).IsEmpty;)
        {
            if (line.ContainsAnyExcept(RowLetters) || !line.ContainsAnyInRange((byte)'0', (byte)'9'))
            {
                continue;
            }

            if (line.IndexOfAny(";|"u8) is >= 0 and var at)
            {
                return line[at];
            }

            Split(line, (byte)' ');
            foreach (Range field in fields)
            {
                bool separates = line[field].StartsWith((byte)',') || line[field].EndsWith((byte)',') || (fields.Count == 1 && line.Contains((byte)','));
                found = separates ? (byte)',' : found;
            }
        }

        return found;
    }

    /// <summary>A space as the separator stands for any run of spaces and tabs. Quotes protect separators.</summary>
    private void Split(ReadOnlySpan<byte> line, byte by)
    {
        fields.Clear();
        bool quoted = false;
        for (int start = 0, i = 0; i <= line.Length; i++)
        {
            quoted ^= i < line.Length && line[i] == '"';
            if (i == line.Length || (!quoted && (line[i] == by || (by == ' ' && line[i] == '\t'))))
            {
                if (by != ' ' || i > start)
                {
                    fields.Add(start..i);
                }

                start = i + 1;
            }
        }
    }

    private void Add(ReadOnlySpan<byte> line)
    {
        Split(line, separator);
        if (positions.Count == 0 && IsHeading(line))
        {
            string text = TextDecoding.Decode(line);
            header = [.. text.Split(separator != ' ' ? [(char)separator] : text.Contains('\t') ? ['\t'] : [' '], separator == ' ' ? StringSplitOptions.RemoveEmptyEntries : default)
                .Select(name => name.Trim(' ', '"').ToLowerInvariant())];
            return;
        }

        width = positions.Count == 0 ? fields.Count : width;
        if (fields.Count != width)
        {
            throw file.Error(Invariant($"this row has {fields.Count} cells and the first has {width}; give every row the same number, with one kind of separator"));
        }

        positions.Add(file.Position);
        foreach (Range field in fields)
        {
            ReadOnlySpan<byte> cell = Trim(line[field]);
            values.Add(Numerals.TryParse(cell, out double value) && double.IsFinite(value)
                ? value
                : throw file.Error($"{(cell.IsEmpty ? "an empty cell" : Scanner.Quote(cell))} is not a finite number; write plain numbers, with no units or thousands separators"));
            NoteMark(cell);
        }
    }

    /// <summary>A title or a header is mostly words. A row of numbers with a slip in it is not, and must not be passed over.</summary>
    private bool IsHeading(ReadOnlySpan<byte> line)
    {
        int numbers = 0;
        foreach (Range field in fields)
        {
            numbers += Trim(line[field]) is [(>= (byte)'0' and <= (byte)'9') or (byte)'-' or (byte)'+' or (byte)'.' or 0xE2, ..] ? 1 : 0;
        }

        ReadOnlySpan<byte> first = Trim(line[fields[0]]);
        bool isSpecial = Numerals.TryParse(first, out double value) && !double.IsFinite(value) || System.Text.Ascii.EqualsIgnoreCase(first, "inf"u8);

        // pandas heads its column of row numbers with nothing, and may number the others.
        return !isSpecial && (2 * numbers < fields.Count || (first.IsEmpty && line.StartsWith(",0"u8)) || (first.Length > 3 && char.IsLetter((char)first[0]) && first[0] != 0xE2));
    }

    private static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> cell) => cell.Trim(" \t\"'"u8);

    private void NoteMark(ReadOnlySpan<byte> cell)
    {
        int mark = cell.IndexOfAny(".,"u8);
        sawPlain |= mark < 0;
        if (mark >= 0 && (!sawDecimal || (cell[mark] == '.' ? point : comma) is null))
        {
            string text = TextDecoding.Decode(cell);
            sawDecimal |= !Grouped().IsMatch(text);
            (cell[mark] == '.' ? ref point : ref comma) ??= (file.Position, text);
        }
    }

    /// <summary>1,234 may be a thousand and more. That is refused unless another number, or the separator, settles it.</summary>
    private void CheckMarks()
    {
        if (point is { } withPoint && comma is { } withComma)
        {
            throw new InputException($"{file.Place(Math.Max(withPoint.Position, withComma.Position))}: '{withPoint.Text}' and '{withComma.Text}' have different decimal marks; use one, with no thousands separators.");
        }

        if ((point ?? comma) is { } marked && !sawDecimal && sawPlain && (holdsIndices || (separator == ';') == (point is not null)))
        {
            throw new InputException($"{file.Place(marked.Position)}: '{marked.Text}' may be a decimal or have a thousands separator; save the table without thousands separators, or with more decimals.");
        }
    }
}
