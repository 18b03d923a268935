using System.Buffers;
using PxFramework.Text;

namespace PxFramework.Tables;

/// <summary>Cuts the lines of a text table into cells, by the separator that its rows of numbers show.</summary>
internal sealed class TextRows
{
    private const int MostComments = 20, LongestComment = 300;

    private static readonly SearchValues<byte> NumberLetters = SearchValues.Create("0123456789+-−.,;eEdD \t\"|"u8);

    private readonly Scanner file;
    private readonly List<Range> cells = [];
    private byte[] line = new byte[256];
    private int length;
    private int leadingTabs;

    /// <summary>Whether "#5" starts a row. It starts a comment if other rows start with a number.</summary>
    private bool hashesAreLabels;
    private bool startsWithNumbers;

    /// <summary>Which cells of the last line look like numbers.</summary>
    private readonly bool[] lastShape;

    public TextRows(Scanner file)
    {
        (this.file, int start) = (file, file.Position);
        byte guess = GuessSeparator(out byte[] last);
        if (FirstHashedRow is not null && !startsWithNumbers)
        {
            hashesAreLabels = true;
            file.Position = start;
            guess = GuessSeparator(out last);
        }

        file.Position = start;
        List<byte[]> sample = [];
        while (sample.Count < Separators.SampleLines && NextLine() is [_, ..] text)
        {
            sample.Add(text.ToArray());
        }

        Separator = Separators.Best(guess, separator => sample.Select(text => Measure(text, separator)));
        Split(last, Separator);
        lastShape = Shape();
        FirstHashedRow = null;
        file.Position = start;
    }

    /// <summary>A space stands for any run of spaces and tabs.</summary>
    public byte Separator { get; }

    public int Count => cells.Count;

    /// <summary>The last few short comments before this line. NumPy writes a header as one.</summary>
    public List<string> Comments { get; } = [];

    /// <summary>Where the first line such as "#5,0,0,1" ends that has been passed over as a comment.</summary>
    public int? FirstHashedRow { get; private set; }

    /// <summary>Whether the line closes with a separator, and so with an empty cell.</summary>
    public bool EndsInGap { get; private set; }

    /// <summary>Whether the line has two or more numbers, in the same cells as the table's last line.</summary>
    public bool IsLikeLast => lastShape.Count(true) >= 2 && Shape().SequenceEqual(lastShape);

    /// <summary>Whether an empty cell keeps its place in this line. Between spaces it does not.</summary>
    public bool ShowsEmptyCells { get; private set; }

    /// <summary>Cells beyond the last are empty.</summary>
    public ReadOnlySpan<byte> this[int cell] => cell < Count ? line.AsSpan(cells[cell]).Trim(" \t\"'"u8) : [];

    /// <summary>Goes to the next line that has something on it. Returns false at the end.</summary>
    public bool MoveNext() => Split(NextLine(), Separator);

    /// <summary>Cuts the line again at each tab, if only blanks separate its cells and it has a tab.</summary>
    public bool SplitAtTabs()
    {
        if (Separator is not ((byte)' ' or (byte)'\t') || !line.AsSpan(0, length).Contains((byte)'\t'))
        {
            return false;
        }

        Split(line.AsSpan(0, length), (byte)'\t');
        cells.InsertRange(0, Enumerable.Repeat(0..0, leadingTabs));
        return true;
    }

    /// <summary>Tabs in a row may align cells or enclose empty ones. In a line that is short of cells, they enclose them.</summary>
    public void KeepEmptyCells(int width)
    {
        if (Count < width && SplitAtTabs() && Count > width)
        {
            Split(line.AsSpan(0, length), Separator);
        }
    }

    /// <summary>Spreadsheets write #N/A, #REF! and the like, in the user's language, and #### where a column is too narrow.</summary>
    private static bool StartsWithErrorCell(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> cell = text[..(text.IndexOfAny(",;\t "u8) is >= 0 and var length ? length : text.Length)];
        return cell is [(byte)'#', _, _, ..] && !cell.ContainsAnyInRange((byte)'a', (byte)'z')
            && (cell[^1] is (byte)'!' or (byte)'?'
                || cell.StartsWith("#N/"u8) || cell.SequenceEqual("#NV"u8) || (cell.Length < text.Length && text[cell.Length] != ' '));
    }

    /// <summary>A # or % after a blank starts a remark, but not in a name such as "Well #3" that more cells follow.</summary>
    private static bool IsRemark(ReadOnlySpan<byte> text, int mark)
    {
        ReadOnlySpan<byte> cell = text[(text[..mark].LastIndexOfAny(",;\t"u8) + 1)..mark];
        bool isInName = cell.Trim("[] "u8).ContainsAnyExcept(NumberLetters) && text[mark..].ContainsAny(",;\t"u8);
        bool isQuoted = text[..mark].Count((byte)'"') % 2 == 1 && text[mark..].Contains((byte)'"');
        return text[mark - 1] is (byte)' ' or (byte)'\t' && !isInName && !isQuoted && !StartsWithErrorCell(text[mark..]);
    }

    private bool[] Shape() =>
        [.. Enumerable.Range(0, Count).Select(cell => TableHead.LooksNumeric(this[cell]) && !CellKinds.IsLabel(this[cell]))];

    private (int Cells, int Numbers) Measure(byte[] text, byte separator)
    {
        Split(text, separator);
        int numbers = 0;
        for (int cell = 0; cell < Count; cell++)
        {
            numbers += Numerals.TryParse(this[cell], out _) ? 1 : 0;
        }

        return (Count, numbers);
    }

    /// <summary>Where a line's comment may start, or −1.</summary>
    private int FindComment(ReadOnlySpan<byte> text)
    {
        if (!CellKinds.IsHashedRow(text))
        {
            return StartsWithErrorCell(text) ? -1 : text.IndexOfAny("#%"u8);
        }

        FirstHashedRow ??= hashesAreLabels ? null : file.Position;
        return hashesAreLabels ? -1 : 0;
    }

    /// <summary>A line, and the lines after it that a quoted cell runs into.</summary>
    private ReadOnlySpan<byte> WholeRow()
    {
        ReadOnlySpan<byte> rest = file.Rest;
        ReadOnlySpan<byte> row = file.RestOfLine();
        bool isOpen = row.Count((byte)'"') % 2 == 1 && row[0] is not ((byte)'#' or (byte)'%')
            && row[..row.IndexOf((byte)'"')] is [] or [.., (byte)',' or (byte)';' or (byte)'\t'];
        while (isOpen && file.Rest.IndexOf((byte)'"') is >= 0 and var closing)
        {
            file.Position += closing + 1;
            isOpen = file.RestOfLine().Count((byte)'"') % 2 == 1;
        }

        return rest[..^file.Rest.Length];
    }

    /// <summary>A line without comments, MATLAB's brackets, or empty cells at its end. A closing "End" is no line.</summary>
    private ReadOnlySpan<byte> NextLine()
    {
        Comments.Clear();
        while (!file.Rest.IsEmpty && !CellKinds.IsClosing(file.Rest))
        {
            leadingTabs = Math.Max(0, file.Rest.IndexOfAnyExcept((byte)'\t'));
            ReadOnlySpan<byte> text = file.Rest[0] is (byte)'\r' or (byte)'\n'
                ? file.Bytes(1, "")[..0]
                : WholeRow().TrimStart("[ \t"u8);
            int comment = FindComment(text);
            if (comment == 0 && text.Length < LongestComment)
            {
                Comments.Add(TextDecoding.Decode(text[1..]));
                Comments.RemoveRange(0, Math.Max(0, Comments.Count - MostComments));
            }

            text = comment == 0 || (comment > 0 && IsRemark(text, comment)) ? text[..comment] : text;
            EndsInGap = text is [.., (byte)',' or (byte)';' or (byte)'\t'];
            text = text.TrimEnd("],; \t\x1a"u8);
            if (text.ContainsAnyExcept("\",; \t"u8))
            {
                return text;
            }
        }

        return [];
    }

    /// <summary>A semicolon, or a bare space between numbers, makes any comma a decimal mark. The last row counts even if it has words.</summary>
    private byte GuessSeparator(out byte[] lastLine)
    {
        byte found = (byte)' ';
        bool sawNumbers = false;
        ReadOnlySpan<byte> last = [];
        for (ReadOnlySpan<byte> text; !(text = NextLine()).IsEmpty; last = text)
        {
            startsWithNumbers = startsWithNumbers || TableHead.LooksNumeric(text.TrimStart((byte)'"'));
            if (found != ';' && !text.ContainsAnyExcept(NumberLetters) && text.ContainsAnyInRange((byte)'0', (byte)'9'))
            {
                found = SeparatorOf(text) is not (byte)' ' and var separator ? separator : found;
                sawNumbers = true;
            }
        }

        lastLine = last.ToArray();
        int firstWord = last.IndexOfAnyExcept(NumberLetters);
        bool startsWithName = firstWord >= 0 && !last[..firstWord].ContainsAnyInRange((byte)'0', (byte)'9');
        return sawNumbers ? found
            : last.Contains((byte)'\t') ? (byte)'\t'
            : startsWithName && !last.ContainsAny(";|"u8) && last.Count((byte)',') >= 2 ? (byte)','
            : SeparatorOf(firstWord < 0 || startsWithName ? last : last[..firstWord]);
    }

    private byte SeparatorOf(ReadOnlySpan<byte> text)
    {
        if (text.IndexOfAny(";|"u8) is >= 0 and var at)
        {
            return text[at];
        }

        Split(text, (byte)' ');
        return cells.Exists(cell => line.AsSpan(cell) is [(byte)',', ..] or [.., (byte)',']) || (cells.Count == 1 && text.Contains((byte)','))
            ? (byte)','
            : (byte)' ';
    }

    /// <summary>Quotes protect separators.</summary>
    private bool Split(ReadOnlySpan<byte> text, byte by)
    {
        line = text.Length <= line.Length ? line : new byte[text.Length];
        text.CopyTo(line);
        length = text.Length;
        ShowsEmptyCells = by != ' ';
        cells.Clear();
        bool quoted = false;
        for (int start = 0, i = 0; i <= text.Length; i++)
        {
            quoted ^= i < text.Length && text[i] == '"';
            if (i == text.Length || (!quoted && (text[i] == by || (by == ' ' && text[i] == '\t'))))
            {
                if (by != ' ' || i > start)
                {
                    cells.Add(start..i);
                }

                start = i + 1;
            }
        }

        return !text.IsEmpty;
    }
}
