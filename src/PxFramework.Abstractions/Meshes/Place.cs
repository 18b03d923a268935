namespace PxFramework;

/// <summary>Writes a point as messages show it.</summary>
internal static class Place
{
    public static string Of(double x, double y) => FormattableString.Invariant($"({x:G6}, {y:G6})");
}
