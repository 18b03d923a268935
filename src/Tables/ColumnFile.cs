using static System.FormattableString;

namespace PxFramework.Tables;

/// <summary>Reads some columns of a table in any of its forms, with NaN for a gap. Other columns may hold anything.</summary>
internal static class ColumnFile
{
    public const int MaxRows = 10_000_000;

    public const string SaveAsText =
        "Save each table as text: save -ascii -double in MATLAB, numpy.savetxt, or CSV from a spreadsheet.";

    public static Table Read(string path, IColumnChoice columns, int maxRows = MaxRows) =>
        Read(Scanner.Open(path), columns, maxRows);

    public static Table Read(Scanner file, IColumnChoice columns, int maxRows = MaxRows)
    {
        string path = file.Name;
        Table table = NumpyArray.Recognizes(file) ? columns.ByPosition(NumpyArray.Read(file, allowsGaps: true, maxRows))
            : file.Rest.Contains((byte)0) ? throw new InputException($"{path} is not a text table. {SaveAsText}")
            : OctaveText.Split(file).Values.ToArray() switch
            {
                [] => ReadText(file, columns, maxRows),
                [var variable] when OctaveText.IsRowByRow(variable) => ReadText(variable, columns, maxRows),
                [var variable] => columns.ByPosition(OctaveText.Read(variable, holdsIndices: false)),
                _ => throw new InputException($"{path} holds several variables; save one matrix, with rows of {columns.Content}."),
            };
        return table.Height <= maxRows ? table : throw Table.TooLong(path, maxRows);
    }

    private static Table ReadText(Scanner file, IColumnChoice columns, int maxRows)
    {
        var rows = new TextRows(file);
        var head = new TableHead(file, rows, columns.FindKeys) { AllowsLabels = true };
        if (!head.MoveToFirstRow())
        {
            return columns.ByPosition(Table.WithoutLines(file.Name, 0, []));
        }

        string[] header = head.Labels;

        // Instruments put a caption such as "Data:" before the names.
        header = header.Length == rows.Count + 1 && header[0].EndsWith(':') ? header[1..] : header;
        int width = Math.Max(header.Length, rows.Count);
        if (header.Length == 0 && width == 2 && head.ReversesKeys)
        {
            throw file.Error("the words above this row do not fit its two columns, and leave their order in doubt; "
                + "head each column with one word");
        }

        bool HoldsWords(int cell) => CellKinds.IsLabel(rows[cell]);
        int words = Enumerable.Range(0, width).Count(HoldsWords);

        // Columns of labels are passed over without a header too, as columns that have no names.
        header = header.Length == 0 && words > 0 && rows.IsLikeLast ? [.. Enumerable.Repeat("", width)] : header;
        int[] chosen = header.Length > 0 ? columns.ByHeader(header, HoldsWords) : [.. Enumerable.Range(0, width)];
        head.RefuseLostRows(width - words, words);

        var marks = new DecimalMarks(file);
        var values = new List<double>();
        var positions = new List<int>();
        bool fillsHeader = false;
        bool hasLabels = !chosen.Contains(0);
        int? firstSummary = null;
        do
        {
            if (hasLabels && CellKinds.IsSummary(rows[0]))
            {
                firstSummary ??= file.Position;
                continue;
            }

            // With spaces between cells, a short row does not show which cell is missing.
            rows.KeepEmptyCells(width);
            if (rows.Count > width || (rows.Count < width && !rows.ShowsEmptyCells))
            {
                throw file.Error(Invariant($"this row has {rows.Count} cells and the table has {width} columns; ")
                    + "use one kind of separator, and write NaN for a missing value");
            }

            fillsHeader |= rows.Count == width || rows.EndsInGap;
            positions.Add(positions.Count < maxRows ? file.Position : throw Table.TooLong(file.Name, maxRows));
            foreach (int cell in chosen)
            {
                values.Add(Number(rows[cell], file, marks));
            }
        }
        while (rows.MoveNext());

        marks.Check(rows.Separator, holdsIndices: false);
        var table = new Table(file.Name, chosen.Length, values, [], row => file.Place(positions[row]));
        if (header.Length == 0)
        {
            return columns.ByPosition(table);
        }

        // A first column that is read shows by its numbers that the names start there, and that # is no label.
        return hasLabels ? table with { Doubts = [.. Doubts(file, rows, header, fillsHeader, firstSummary)] } : table;
    }

    private static IEnumerable<string> Doubts(
        Scanner file, TextRows rows, string[] header, bool fillsHeader, int? firstSummary)
    {
        if (firstSummary is { } summary)
        {
            yield return $"{file.Place(summary)} has a label such as Total or Mean, and such rows are left out. "
                + "Remove the row, or relabel it if it is a measurement.";
        }

        if (!fillsHeader)
        {
            yield return $"{file.Name}: the header has more names than any row has cells, and '{header[0]}' is taken "
                + "for that of the first column. Remove the name that has no column.";
        }

        if (rows.FirstHashedRow is { } position)
        {
            yield return $"{file.Place(position)} is taken for a comment, since other rows start with a plain number. "
                + "Remove its # if it is a row, or else put a space after the #.";
        }
    }

    private static double Number(ReadOnlySpan<byte> cell, Scanner file, DecimalMarks marks)
    {
        if (Numerals.TryParse(cell, out double value) && double.IsFinite(value))
        {
            marks.Note(cell);
            return value;
        }

        return CellKinds.IsGap(cell) ? double.NaN : throw file.Error(
            $"{Scanner.Quote(cell)} is not a finite number; write plain numbers, "
            + "with no units or thousands separators, and NaN for a gap");
    }
}
