using System.Globalization;

namespace PxFramework.Plugins.Writers;

/// <summary>Rounds bounds so that what is shown is a bound too.</summary>
internal static class BoundRounding
{
    /// <summary>The significant digits that tell two bounds apart.</summary>
    public static int DigitsFor(double lower, double upper)
    {
        double size = Math.Max(Math.Abs(lower), Math.Abs(upper));
        double needed = Math.Ceiling(Math.Log10(size / (upper - lower))) + 2;
        return double.IsFinite(needed) ? (int)Math.Clamp(needed, 3, 13) : 6;
    }

    /// <summary>Rounds to significant digits: down for the direction −1, and up for 1.</summary>
    public static double Outwards(double value, int digits, int direction)
    {
        double nearest = double.Parse(value.ToString($"g{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        double unit = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - digits);
        return direction * (nearest - value) < 0 ? nearest + direction * unit : nearest;
    }
}
