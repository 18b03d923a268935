namespace PxFramework.Plugins.Data.Fields;

/// <summary>Bilinear between the values at a grid's crossings, which are stored row by row from the least y.</summary>
internal sealed class GridField(Axis across, Axis up, double[] values, string source) : IDataField
{
    private readonly Box extent = new(across.First, across.Last, up.First, up.Last);

    public string Description => $"{source} over {extent}";

    public double At(double x, double y) =>
        Math.Sqrt(extent.SquaredDistance(x, y)) <= extent.Rounding ? Nearest(x, y) : double.NaN;

    public double Nearest(double x, double y)
    {
        (int column, double s) = across.Find(x);
        (int row, double t) = up.Find(y);
        int below = row * across.Count + column;
        int above = below + across.Count;
        return Between(Between(values[below], values[below + 1], s), Between(values[above], values[above + 1], s), t);
    }

    /// <summary>Exact at both ends and for equal values, so that data at a limit such as p = 1 stay within it.</summary>
    internal static double Between(double from, double to, double fraction) =>
        fraction == 1 ? to : from + fraction * (to - from);
}
