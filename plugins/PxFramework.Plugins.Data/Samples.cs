using PxFramework.Plugins.Data.Fields;
using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Data;

/// <summary>Makes a field from a table of x, y and a value.</summary>
internal sealed class Samples
{
    /// <summary>Keeps areas, and differences of values, within floating point.</summary>
    public const double Largest = 1e100;

    private readonly Table table;
    private readonly RunContext run;

    /// <summary>The rows that have a value.</summary>
    private readonly int[] rows;
    private readonly double[] x, y, values;
    private int repeats;
    private int firstRepeat = int.MaxValue;

    private Samples(Table table, RunContext run)
    {
        this.table = table;
        this.run = run;
        rows = [.. Enumerable.Range(0, table.Height).Where(row => !double.IsNaN(table[row, 2]))];
        x = Array.ConvertAll(rows, row => table[row, 0]);
        y = Array.ConvertAll(rows, row => table[row, 1]);
        values = Array.ConvertAll(rows, row => table[row, 2]);
    }

    /// <summary>Bilinear if the points are a full grid, and otherwise linear on their Delaunay triangles.</summary>
    public static IDataField Interpolate(Table table, RunContext run) => new Samples(table, run).ToField(mayBeGrid: true);

    public static IDataField Triangulate(Table table, RunContext run) => new Samples(table, run).ToField(mayBeGrid: false);

    private IDataField ToField(bool mayBeGrid)
    {
        Check();
        IDataField field = (mayBeGrid ? OnGrid() : null) ?? (IDataField)OnTriangles();
        if (rows.Length < table.Height)
        {
            string place = table.PlaceOf(Enumerable.Range(0, table.Height).First(row => double.IsNaN(table[row, 2])));
            run.Warn(Invariant($"{place} has no value. Such rows ({table.Height - rows.Length} of {table.Height}) are left out, ")
                + "and the points around them are interpolated.");
        }

        if (repeats > 0)
        {
            run.Warn(Invariant($"{table.PlaceOf(firstRepeat)} repeats a point and its value. Such rows ({repeats}) count once."));
        }

        return field;
    }

    private void Check()
    {
        for (int i = 0; i < rows.Length; i++)
        {
            double size = Math.Max(Math.Abs(values[i]), Math.Max(Math.Abs(x[i]), Math.Abs(y[i])));
            if (!(size <= Largest))
            {
                string fault = double.IsNaN(size) ? "x or y is missing" : "a number is beyond ±1e100";
                throw table.Error(rows[i], $"{fault}; correct the row, or remove it");
            }
        }

        if (rows.Length < 3)
        {
            throw new InputException(Invariant(
                $"{table.Name} has too few rows with a value ({rows.Length}); give x, y and a value for at least three points."));
        }
    }

    private GridField? OnGrid()
    {
        Axis across = Axis.Through(x);
        Axis up = Axis.Through(y);
        if (across.Count < 2 || up.Count < 2 || (long)across.Count * up.Count > rows.Length)
        {
            return null;
        }

        var owners = new int[across.Count * up.Count];
        Array.Fill(owners, -1);
        int CrossingOf(int point) => up.NearestLine(y[point]) * across.Count + across.NearestLine(x[point]);
        for (int point = rows.Length - 1; point >= 0; point--)
        {
            owners[CrossingOf(point)] = point;
        }

        if (owners.Contains(-1))
        {
            return null;
        }

        for (int point = 0; point < rows.Length && owners.Length < rows.Length; point++)
        {
            if (owners[CrossingOf(point)] is var owner && owner != point)
            {
                Coincide(owner, point);
            }
        }

        string source = Invariant($"{table.Name}, a grid of {across.Count} × {up.Count} points");
        return new GridField(across, up, Array.ConvertAll(owners, owner => values[owner]), source);
    }

    private TriangleField OnTriangles()
    {
        Triangles triangles = Delaunay.Triangulate(x, y, Coincide, run.Cancellation);
        return triangles.Count > 0
            ? new TriangleField(x, y, values, triangles, Invariant($"{table.Name}, the hull of {rows.Length - repeats} points"))
            : throw table.Error(rows[0], "this point and all the others lie on one line, so they cover no area; "
                + "add points off the line. For a profile, give each row at two places across the domain");
    }

    private void Coincide(int one, int other)
    {
        int earlier = Math.Min(one, other);
        int later = Math.Max(one, other);
        if (values[earlier] != values[later])
        {
            throw table.Error(rows[later], Invariant($"the point ({x[later]}, {y[later]}) has the value {values[later]}, ")
                + Invariant($"but {values[earlier]} in {table.PlaceOf(rows[earlier])}; keep one row, or their mean"));
        }

        repeats++;
        firstRepeat = Math.Min(firstRepeat, rows[later]);
    }
}
