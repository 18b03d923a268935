using static System.FormattableString;

namespace PxFramework.Tables;

/// <summary>Reads a table as MATLAB, Octave, NumPy or a spreadsheet saves it as text.</summary>
internal sealed class TextTable(Scanner file)
{
    private readonly TextRows rows = new(file);
    private readonly DecimalMarks marks = new(file);
    private readonly List<double> values = [];
    private readonly List<int> positions = [];
    private string[] header = [];
    private bool startsWithColumnNumbers;

    /// <summary>Which columns hold numbers. A headed column of remarks is passed over.</summary>
    private bool[] isNumeric = [];

    public static Table Read(Scanner file, bool holdsIndices) => new TextTable(file).Read(holdsIndices);

    private Table Read(bool holdsIndices)
    {
        var head = new TableHead(file, rows, ColumnNames.FindAxes);
        if (head.MoveToFirstRow())
        {
            BeginRows(head);
            do
            {
                AddRow();
            }
            while (rows.MoveNext());
        }

        marks.Check(rows.Separator, holdsIndices);
        return new Table(
            file.Name, isNumeric.Count(true), values, [.. header.Where((_, column) => isNumeric[column])], row =>
                file.Place(positions[row]));
    }

    private void BeginRows(TableHead head)
    {
        startsWithColumnNumbers = head.IsEmpty
            && rows is { Separator: (byte)',', Count: 2 } && rows[0].SequenceEqual("0"u8) && rows[1].SequenceEqual("1"u8);
        header = ColumnNames.WithAxes(head.Header);
        bool hasAxes = ColumnNames.HasAxes(header);
        bool MustBeNumeric(int cell) =>
            header.Length == 0 || (hasAxes ? header[cell] is "x" or "y" : cell < Math.Min(2, rows.Count));
        isNumeric = [.. Enumerable.Range(0, Math.Max(rows.Count, header.Length))
            .Select(cell => MustBeNumeric(cell) || TableHead.LooksNumeric(rows[cell]))];
        head.RefuseLostRows(isNumeric.Count(true), isNumeric.Count(false));
    }

    private void AddRow()
    {
        rows.KeepEmptyCells(header.Length);
        if (rows.Count < header.Length && Array.IndexOf(isNumeric, true, rows.Count) is >= 0 and var missing)
        {
            throw file.Error(
                Invariant($"this row has {rows.Count} cells, and nothing under '{header[missing]}'; fill in that column"));
        }

        if (rows.Count > isNumeric.Length || isNumeric.AsSpan(rows.Count).Contains(true))
        {
            throw file.Error(
                Invariant($"this row has {rows.Count} cells and the first has {isNumeric.Length}; ")
                + "give every row the same number, with one kind of separator");
        }

        // A program that writes 0.0 in the second row would not have written 0 in the first.
        if (startsWithColumnNumbers && positions.Count == 1 && rows[0].Contains((byte)'.')
            && (rows[0].EndsWith(".0"u8) || rows[1].EndsWith(".0"u8)))
        {
            throw new InputException(
                $"{file.Place(positions[0])}: '0,1' looks like the header that pandas makes of column numbers; "
                + "save every table with header=False.");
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
                        $"{file.Place(positions[0])}: the cell under '{header[column]}' is not a finite number, "
                        + "as it is in later rows; correct it.")
                    : file.Error(
                        $"{(cell.IsEmpty ? "an empty cell" : Scanner.Quote(cell))} is not a finite number; "
                        + "write plain numbers, with no units or thousands separators");
            }

            if (isNumber)
            {
                values.Add(value);
                marks.Note(cell);
            }
        }
    }
}
