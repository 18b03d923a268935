using PxFramework.Text;
using static System.FormattableString;

namespace PxFramework.Tables;

/// <summary>The lines above a text table's first row, and which of them is its header.</summary>
/// <param name="file">The table.</param>
/// <param name="rows">Its lines.</param>
/// <param name="findKeys">Finds the two columns by which a header is known, such as x and y.</param>
internal sealed class TableHead(Scanner file, TextRows rows, Func<string[], (int, int)?> findKeys)
{
    private readonly List<Heading> headings = [];
    private readonly HeadLines lines = new();

    /// <summary>The ways to cut the comments above the first row into names, the nearest comment first.</summary>
    private readonly List<string[]> comments = [];

    /// <summary>The two key columns, once a line has named them.</summary>
    private (int X, int Y)? keys;

    /// <summary>The columns' names in lower case, or none. There are more names than cells if the first row ends in gaps.</summary>
    public string[] Header { get; private set; } = [];

    /// <summary>The same names as they are spelt, with their units if those have a line of their own.</summary>
    public string[] Labels => Header.Length == 0 ? [] : lines.Labels(Header);

    /// <summary>Whether a row may start with a label, though no header has named the keys.</summary>
    public bool AllowsLabels { get; init; }

    public bool IsEmpty => headings.Count == 0;

    /// <summary>Whether a line above the rows names the second key before the first, be it the header or not.</summary>
    public bool ReversesKeys => keys is var (first, second) && second < first;

    public static bool LooksNumeric(ReadOnlySpan<byte> cell) => cell.TrimStart("+-−."u8) is [>= (byte)'0' and <= (byte)'9', ..];

    /// <summary>Returns false if the table has no rows.</summary>
    public bool MoveToFirstRow()
    {
        while (rows.MoveNext())
        {
            TakeComments();
            if (!TakeHeading())
            {
                Header = ChooseHeader();
                rows.KeepEmptyCells(Header.Length);
                return true;
            }
        }

        return headings.Count <= 1 ? false : throw new InputException(
            $"{file.Place(headings[1].Position)}: the table has words, but no numbers; write numbers, "
            + "and 1 and 0 for true and false.");
    }

    /// <summary>
    /// A first row with one slip in it looks like a heading, and passing over it would lose a point or a triangle.
    /// </summary>
    public void RefuseLostRows(int numberColumns, int wordColumns)
    {
        foreach ((int position, string[] names, int numbers, _) in headings)
        {
            if (numbers >= Math.Max(1, numberColumns - 1) && names.Length - numbers <= 1 + wordColumns)
            {
                throw new InputException(
                    $"{file.Place(position)}: '{string.Join(' ', names)}' is neither a heading nor a row of numbers; "
                    + "correct it, or put # before it.");
            }
        }
    }

    private void TakeComments()
    {
        comments.Clear();
        foreach (string comment in rows.Comments)
        {
            string[][] readings = HeadLines.ReadingsOf(comment, rows.Separator);
            lines.Add(readings);
            comments.InsertRange(0, readings.Select(HeadLines.Lower));
        }
    }

    /// <summary>
    /// A title or a header starts with a word, or is mostly words. pandas heads a table with a blank and the columns'
    /// numbers.
    /// </summary>
    private bool TakeHeading()
    {
        if (keys is var (x, y) && Numerals.TryParse(rows[x], out _) && Numerals.TryParse(rows[y], out _))
        {
            return false;
        }

        if (AllowsLabels && rows.IsLikeLast && !rows[0].IsEmpty)
        {
            return false;
        }

        string[] spelt = Cells();
        string[] names = HeadLines.Lower(spelt);
        int numbers = Enumerable.Range(0, names.Length).Count(cell => LooksNumeric(rows[cell]));
        bool isPandas = headings.Count == 0
            && names is ["", "0", ..]
                && names.Skip(1).Select((name, column) => name == Invariant($"{column}")).All(matches => matches);
        if (names[0] is "nan" or "inf" or ['#', ..]
            || !(isPandas || 2 * numbers < names.Length || names[0] is [>= 'a' and <= 'z', ..]))
        {
            return false;
        }

        List<string[]> readings = rows.Separator == ' ' ? [HeadLines.NamesIn(string.Join(' ', spelt)), spelt] : [spelt];
        bool isSeparated = rows.SplitAtTabs() || rows.Separator != ' ';
        if (isSeparated)
        {
            readings.Insert(0, Cells());
        }

        lines.Add([.. readings]);
        readings = readings.ConvertAll(HeadLines.Lower);
        var heading = new Heading(file.Position, names, isPandas ? 0 : numbers, readings)
        {
            Separated = isSeparated ? readings[0] : null,
        };
        headings.Add(heading);
        keys = findKeys(heading.Readings[0]) ?? keys;
        return true;
    }

    /// <summary>A line has lost its outer brackets, which are MATLAB's in a row, but a unit's in a heading.</summary>
    private string[] Cells()
    {
        string[] cells = [.. Enumerable.Range(0, Math.Min(rows.Count, HeadLines.MostNames))
            .Select(cell => TextDecoding.Decode(rows[cell]))];
        cells[0] = cells[0].EndsWith(']') && !cells[0].Contains('[') ? $"[{cells[0]}" : cells[0];
        cells[^1] = cells[^1].Contains('[') && !cells[^1].Contains(']') ? $"{cells[^1]}]" : cells[^1];
        return cells;
    }

    /// <summary>
    /// Of the lines that could be the header, the last with the keys. A title can look like one, but comes first.
    /// </summary>
    private string[] ChooseHeader()
    {
        int width = rows.Count;
        string[][] all = [.. Enumerable.Reverse(headings).SelectMany(heading => heading.Readings), .. comments];
        string[][] fitting = [.. headings.SelectMany(heading => heading.Readings).Where(names => names.Length == width)];

        // More words than columns are a title, unless separators or the words themselves show a header.
        string[][] wider = [.. all.Where(names => names.Length > width && (headings.Exists(heading => heading.Separated == names)
            || ColumnNames.WithAxes(names).All(name => name is "x" or "y" or "z" || ColumnNames.IsRowNumber(name, 0, true))))];
        string[]? header = Array.Find(all, names => (names.Length == width || wider.Contains(names)) && findKeys(names) is not null)
            ?? Array.Find(fitting, names => ColumnNames.WithAxes(names).Contains("x"))
            ?? Array.Find(wider, names => ColumnNames.IsRowNumber(names[0], 0, false))
            ?? fitting.FirstOrDefault();

        // Without its header the table is read as x and then y, which must not contradict that header.
        return header is null && headings.Count > 0 && headings[^1].Readings[0].Length < width && keys is var (x, y) && y < x
            ? throw new InputException(
                Invariant($"{file.Place(headings[^1].Position)}: the header has fewer names than the {width} cells of a row; ")
                + "name every column.")
            : header ?? [];
    }

    /// <param name="Position">Where the line ends.</param>
    /// <param name="Names">Its cells.</param>
    /// <param name="Numbers">How many of them look like numbers.</param>
    /// <param name="Readings">The ways to cut it into names, the likeliest first.</param>
    private sealed record Heading(int Position, string[] Names, int Numbers, List<string[]> Readings)
    {
        /// <summary>The names, if more than spaces separate them.</summary>
        public string[]? Separated { get; init; }
    }
}
