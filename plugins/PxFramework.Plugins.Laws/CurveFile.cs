using PxFramework.Tables;

namespace PxFramework.Plugins.Laws;

/// <summary>Reads a measured curve. A row with a gap for t or the flux was not measured, and is passed over.</summary>
internal static class CurveFile
{
    public static Polyline Read(string path, string[]? columns, string key)
    {
        Table table = ColumnFile.Read(path, new CurveColumns(path, columns, $"{key}.columns"));
        int[] rows = [.. Enumerable.Range(0, table.Height).Where(row => !double.IsNaN(table[row, 0] + table[row, 1]))];
        return rows.Length > 0
            ? new Polyline([.. rows.Select(row => (table[row, 0], table[row, 1]))], i => table.PlaceOf(rows[i]))
            : throw new InputException($"{path} has no row with both t and the flux; give one pair to a row.");
    }
}
