namespace PxFramework.Cli.Terminal;

/// <summary>A pair of bounds as text.</summary>
internal static class Ranges
{
    /// <summary>
    /// With the digits that tell the ends apart, each rounded outwards, so that what is printed is a bound too.
    /// </summary>
    public static string Text(double lower, double upper)
    {
        double size = Math.Max(Math.Abs(lower), Math.Abs(upper));
        double needed = Math.Ceiling(Math.Log10(size / (upper - lower))) + 2;
        int digits = double.IsFinite(needed) ? (int)Math.Clamp(needed, 3, 13) : 6;
        return (double.IsFinite(lower), double.IsFinite(upper)) switch
        {
            (true, true) => $"between {Outwards(lower, digits, -1)} and {Outwards(upper, digits, 1)}",
            (true, false) => $"above {Outwards(lower, digits, -1)}",
            (false, true) => $"below {Outwards(upper, digits, 1)}",
            _ => "unbounded",
        };
    }

    private static string Outwards(double value, int digits, int direction)
    {
        string nearest = value.ToString($"g{digits}", null);
        double shown = double.Parse(nearest, null);
        double unit = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - digits);
        return direction * (shown - value) >= 0 ? nearest : (shown + direction * unit).ToString($"g{digits}", null);
    }
}
