using static PxFramework.Plugins.Data.Fields.Triangles;

namespace PxFramework.Plugins.Data.Fields;

/// <summary>
/// Linear on triangles. A lookup walks from a triangle in the point's bin, which takes a few steps however many there are.
/// Where a hole or a cluster stops the walk, a tree takes over.
/// </summary>
internal sealed class TriangleField : IDataField
{
    private const int LongestWalk = 64, TrianglesPerBin = 4;

    private readonly double[] xs, ys, values;
    private readonly int[] corners, twins, starts;
    private readonly Box extent;
    private readonly int columns, rows;

    public TriangleField(double[] x, double[] y, double[] values, Triangles triangles, string source)
    {
        xs = x;
        ys = y;
        this.values = values;
        (corners, twins) = triangles;
        extent = Box.Around(x, y);
        Description = $"{source} within {extent}";

        int bins = triangles.Count / TrianglesPerBin + 1;
        columns = (int)Math.Clamp(Math.Sqrt(bins * ColumnsPerRow()), 1, bins);
        rows = bins / columns;
        starts = new int[columns * rows];
        for (int first = 0; first < corners.Length; first += 3)
        {
            int a = corners[first], b = corners[first + 1], c = corners[first + 2];
            starts[BinOf((x[a] + x[b] + x[c]) / 3, (y[a] + y[b] + y[c]) / 3)] = first;
        }

        for (int bin = 1; bin < starts.Length; bin++)
        {
            starts[bin] = starts[bin] > 0 ? starts[bin] : starts[bin % columns == 0 ? bin - columns : bin - 1];
        }
    }

    public string Description { get; }

    private BoxTree Interior => field ??= new BoxTree(
        [.. Enumerable.Range(0, corners.Length / 3).Select(triangle => 3 * triangle)],
        extent,
        first => BoxOf(first).With(BoxOf(first + 1)),
        (first, x, y) => Exit(first, x, y) < 0 ? 0 : double.PositiveInfinity);

    private BoxTree Outline => field ??= new BoxTree(
        [.. Enumerable.Range(0, twins.Length).Where(edge => twins[edge] < 0)],
        extent,
        BoxOf,
        (edge, x, y) => Project(edge, x, y).SquaredDistance);

    public double At(double x, double y) => !IsWithinExtent(x, y) ? double.NaN
        : Find(x, y) is >= 0 and var first ? Inside(first, x, y)
        : OnOutline(x, y, extent.Rounding);

    public double Nearest(double x, double y) =>
        At(x, y) is var value && !double.IsNaN(value) ? value : OnOutline(x, y, double.PositiveInfinity);

    /// <summary>The triangle that holds a point, or −1.</summary>
    public int TriangleAt(double x, double y) => IsWithinExtent(x, y) ? Locate(x, y, extent.Rounding) : -1;

    public int NearestTriangle(double x, double y) =>
        TriangleAt(x, y) is >= 0 and var triangle ? triangle : Outline.Nearest(x, y, double.PositiveInfinity) / 3;

    private bool IsWithinExtent(double x, double y) => Math.Sqrt(extent.SquaredDistance(x, y)) <= extent.Rounding;

    private int Locate(double x, double y, double reach) =>
        (Find(x, y) is >= 0 and var first ? first : Outline.Nearest(x, y, reach)) is >= 0 and var corner ? corner / 3 : -1;

    /// <summary>The first corner of the triangle that holds a point, or −1.</summary>
    private int Find(double x, double y)
    {
        int first = starts[BinOf(x, y)];
        for (int step = 0; step < LongestWalk; step++)
        {
            int exit = Exit(first, x, y);
            if (exit < 0)
            {
                return first;
            }

            if (twins[exit] < 0)
            {
                break;
            }

            first = twins[exit] / 3 * 3;
        }

        return Interior.Nearest(x, y, extent.Rounding);
    }

    /// <summary>Bins take the shape of the mean triangle, which is long and thin between the lines of a survey.</summary>
    private double ColumnsPerRow()
    {
        // A geometric mean, because a few slivers along the hull would rule an ordinary one.
        double logarithms = 0;
        for (int first = 0; first < corners.Length; first += 3)
        {
            Box box = BoxOf(first).With(BoxOf(first + 1));
            logarithms += Math.Log(box.Top - box.Bottom) - Math.Log(box.Right - box.Left);
        }

        return (extent.Right - extent.Left) / (extent.Top - extent.Bottom) * Math.Exp(logarithms / (corners.Length / 3));
    }

    private int BinOf(double x, double y) =>
        Math.Clamp((int)((y - extent.Bottom) / (extent.Top - extent.Bottom) * rows), 0, rows - 1) * columns
        + Math.Clamp((int)((x - extent.Left) / (extent.Right - extent.Left) * columns), 0, columns - 1);

    private Box BoxOf(int edge) =>
        Box.Empty.With(xs[corners[edge]], ys[corners[edge]]).With(xs[corners[Next(edge)]], ys[corners[Next(edge)]]);

    /// <summary>
    /// Twice the area of the edge and the point. An edge's twin gets exactly the opposite, so no point falls between.
    /// </summary>
    private double Side(int edge, double x, double y)
    {
        int a = corners[edge], b = corners[Next(edge)];
        return (xs[a] - x) * (ys[b] - y) - (ys[a] - y) * (xs[b] - x);
    }

    /// <summary>An edge of the triangle that the point is beyond, or −1.</summary>
    private int Exit(int first, double x, double y) =>
        Side(first, x, y) < 0 ? first : Side(first + 1, x, y) < 0 ? first + 1 : Side(first + 2, x, y) < 0 ? first + 2 : -1;

    private double Inside(int first, double x, double y)
    {
        double onA = Side(first + 1, x, y), onB = Side(first + 2, x, y), onC = Side(first, x, y);
        double alongAb = onB > 0 ? onB / (onA + onB) : 0;
        double towardsC = onC > 0 ? onC / (onA + onB + onC) : 0;
        double onAb = GridField.Between(values[corners[first]], values[corners[first + 1]], alongAb);
        return GridField.Between(onAb, values[corners[first + 2]], towardsC);
    }

    private double OnOutline(double x, double y, double reach) => Outline.Nearest(x, y, reach) is >= 0 and var edge
        ? GridField.Between(values[corners[edge]], values[corners[Next(edge)]], Project(edge, x, y).Fraction)
        : double.NaN;

    private (double Fraction, double SquaredDistance) Project(int edge, double x, double y)
    {
        int a = corners[edge], b = corners[Next(edge)];
        double alongX = xs[b] - xs[a], alongY = ys[b] - ys[a];
        double fraction = Math.Clamp(((x - xs[a]) * alongX + (y - ys[a]) * alongY) / (alongX * alongX + alongY * alongY), 0, 1);
        double dx = x - xs[a] - fraction * alongX, dy = y - ys[a] - fraction * alongY;
        return (fraction, dx * dx + dy * dy);
    }
}
