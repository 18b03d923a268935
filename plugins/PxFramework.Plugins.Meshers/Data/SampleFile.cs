using System.Text;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Plugins.Meshers.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Data;

/// <summary>Reads the columns x, y and value of a file, with NaN for a gap. Other columns may hold anything.</summary>
internal static class SampleFile
{
    public const int MaxRows = 10_000_000;

    private static readonly string[] Gaps = ["", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", "none", "-"];

    public static Table Read(string path, string? column, int maxRows = MaxRows)
    {
        Scanner file = Scanner.Open(path);
        var columns = new SampleColumns(path, column);
        Table table = NumpyArray.Recognizes(file) ? columns.ByPosition(NumpyArray.Read(file, allowsGaps: true, maxRows))
            : file.Rest.Contains((byte)0) ? throw new InputException($"{path} is not a text table. {TableSet.SaveAsText}")
            : OctaveText.Split(file).Values.ToArray() switch
            {
                [] => ReadText(file, columns, maxRows),
                [var variable] when OctaveText.IsRowByRow(variable) => ReadText(variable, columns, maxRows),
                [var variable] => columns.ByPosition(OctaveText.Read(variable, holdsIndices: false)),
                _ => throw new InputException($"{path} holds several variables; save one matrix, with rows of x, y and a value."),
            };
        return table.Height <= maxRows ? table : throw Table.TooLong(path, maxRows);
    }

    private static Table ReadText(Scanner file, SampleColumns columns, int maxRows)
    {
        var rows = new TextRows(file);
        var head = new TableHead(file, rows);
        if (!head.MoveToFirstRow())
        {
            return Table.WithoutLines(file.Name, 3, []);
        }

        string[] header = head.Header;
        int width = Math.Max(header.Length, rows.Count);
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
            $"{Scanner.Quote(cell)} is not a finite number; write plain numbers, with no units or thousands separators, and NaN for a gap");
    }

    private static bool IsGap(ReadOnlySpan<byte> cell) =>
        cell.Length <= 4 && Gaps.Contains(Encoding.Latin1.GetString(cell), StringComparer.OrdinalIgnoreCase);
}
