using System.Text;
using static System.FormattableString;

namespace PxFramework.Tables;

/// <summary>Reads some columns of a table in any of its forms, with NaN for a gap. Other columns may hold anything.</summary>
internal static class ColumnFile
{
    public const int MaxRows = 10_000_000;

    public const string SaveAsText =
        "Save each table as text: save -ascii -double in MATLAB, numpy.savetxt, or CSV from a spreadsheet.";

    private static readonly string[] Gaps = ["", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", "none", "-"];

    public static Table Read(string path, IColumnChoice columns, int maxRows = MaxRows)
    {
        Scanner file = Scanner.Open(path);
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
        var head = new TableHead(file, rows, columns.FindKeys);
        if (!head.MoveToFirstRow())
        {
            return columns.ByPosition(Table.WithoutLines(file.Name, 0, []));
        }

        string[] header = head.Header;
        int width = Math.Max(header.Length, rows.Count);
        if (header.Length == 0 && width == 2 && head.ReversesKeys)
        {
            throw file.Error("the words above this row do not fit its two columns, and leave their order in doubt; "
                + "head each column with one word");
        }

        bool HoldsWords(int cell) => !TableHead.LooksNumeric(rows[cell]) && !IsGap(rows[cell]);
        int[] chosen = header.Length > 0 ? columns.ByHeader(header, HoldsWords) : [.. Enumerable.Range(0, width)];
        int words = Enumerable.Range(0, width).Count(HoldsWords);
        head.RefuseLostRows(width - words, words);

        var marks = new DecimalMarks(file);
        var values = new List<double>();
        var positions = new List<int>();
        do
        {
            // With spaces between cells, a short row does not show which cell is missing.
            rows.KeepEmptyCells(width);
            if (rows.Count > width || (rows.Count < width && !rows.ShowsEmptyCells))
            {
                throw file.Error(Invariant($"this row has {rows.Count} cells and the table has {width} columns; ")
                    + "use one kind of separator, and write NaN for a missing value");
            }

            positions.Add(positions.Count < maxRows ? file.Position : throw Table.TooLong(file.Name, maxRows));
            foreach (int cell in chosen)
            {
                values.Add(Number(rows[cell], file, marks));
            }
        }
        while (rows.MoveNext());

        marks.Check(rows.Separator, holdsIndices: false);
        var table = new Table(file.Name, chosen.Length, values, [], row => file.Place(positions[row]));
        return header.Length > 0 ? table : columns.ByPosition(table);
    }

    private static double Number(ReadOnlySpan<byte> cell, Scanner file, DecimalMarks marks)
    {
        if (Numerals.TryParse(cell, out double value) && double.IsFinite(value))
        {
            marks.Note(cell);
            return value;
        }

        return IsGap(cell) ? double.NaN : throw file.Error(
            $"{Scanner.Quote(cell)} is not a finite number; write plain numbers, "
            + "with no units or thousands separators, and NaN for a gap");
    }

    private static bool IsGap(ReadOnlySpan<byte> cell) =>
        cell.Length <= 4 && Gaps.Contains(Encoding.Latin1.GetString(cell), StringComparer.OrdinalIgnoreCase);
}
