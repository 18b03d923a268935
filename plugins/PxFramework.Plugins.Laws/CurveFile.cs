using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Laws;

/// <summary>A measured curve, with how it was read.</summary>
/// <param name="Curve">The flux.</param>
/// <param name="Description">What was taken for what.</param>
/// <param name="Warnings">What was guessed.</param>
internal sealed record MeasuredCurve(Polyline Curve, string? Description, string[] Warnings);

/// <summary>Reads a measured curve. A row with a gap for t or the flux was not measured, and is passed over.</summary>
internal static class CurveFile
{
    public static MeasuredCurve Read(string path, TableLawOptions options, string key)
    {
        var columns = new CurveColumns(path, options.Columns, $"{key}.columns");
        Table table = ColumnFile.Read(path, columns);
        int[] rows = [.. Enumerable.Range(0, table.Height).Where(row => !double.IsNaN(table[row, 0] + table[row, 1]))];
        if (rows.Length == 0)
        {
            throw new InputException($"{path} has no row with both t and the flux; give one pair to a row.");
        }

        (double, double) Point(int row)
        {
            (double t, double second) = options.Scaled(table[row, 0], table[row, 1]);
            return (t, columns.HoldsViscosity ? t * second : second);
        }

        var curve = new Polyline([.. rows.Select(Point)], i => table.PlaceOf(rows[i]), options.FinalSlope);
        string taken = ColumnReport.Of(table, ["t", columns.HoldsViscosity ? "the flux over t" : "the flux"], columns.Sources);
        string scaled = options.Scale is [var first, var last] ? Invariant($"; scaled by {first:G7} and {last:G7}") : "";
        List<string> warnings = [.. table.Doubts];
        if (columns.IsGuess)
        {
            warnings.Add($"{path} is read by position: {taken}. For a magnet t is B, and for a fluid the shear rate. "
                + $"To confirm or change that, set {key}.columns to the column of t and then that of the flux, as in [1, 2].");
        }

        if (options.Scale is null && columns.Units.Any(unit => unit is { Factor: not 1 }))
        {
            warnings.Add(NotSi(path, columns.Units, key));
        }

        return new MeasuredCurve(curve, Invariant($"{path}, {rows.Length} rows ({taken}{scaled})"), [.. warnings]);
    }

    private static string NotSi(string path, Unit?[] units, string key)
    {
        string names = string.Join(" and ", units.Where(unit => unit is { Factor: not 1 }).Select(unit => unit!.Text));
        return $"{path} is in {names}, which is not SI, and px converts nothing. "
            + Invariant($"Set {key}.scale to [{units[0]?.Factor ?? 1:G7}, {units[1]?.Factor ?? 1:G7}] for SI, ")
            + "or to [1, 1] to keep the file's units.";
    }
}
