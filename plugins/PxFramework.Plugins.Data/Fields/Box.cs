using static System.FormattableString;

namespace PxFramework.Plugins.Data.Fields;

/// <summary>A rectangle with sides along the axes.</summary>
internal readonly record struct Box(double Left, double Right, double Bottom, double Top)
{
    /// <summary>The number of bits in a <see cref="MortonKey"/>.</summary>
    public const int KeyBits = 56;

    public static readonly Box Empty = new(double.MaxValue, double.MinValue, double.MaxValue, double.MinValue);

    public double Size => Math.Max(Right - Left, Top - Bottom);

    /// <summary>Points this near to each other differ only by rounding.</summary>
    public double Rounding => 1e-9 * Size + 1e-14 * Math.Max(Math.Max(-Left, Right), Math.Max(-Bottom, Top));

    public static Box Around(double[] x, double[] y) => new(x.Min(), x.Max(), y.Min(), y.Max());

    public Box With(double x, double y) => With(new Box(x, x, y, y));

    public Box With(Box other) => new(
        Math.Min(Left, other.Left), Math.Max(Right, other.Right), Math.Min(Bottom, other.Bottom), Math.Max(Top, other.Top));

    public double SquaredDistance(double x, double y)
    {
        double dx = Math.Max(0, Math.Max(Left - x, x - Right));
        double dy = Math.Max(0, Math.Max(Bottom - y, y - Top));
        return dx * dx + dy * dy;
    }

    /// <summary>Interleaves the bits of the two coordinates, so that near points mostly get near keys.</summary>
    public long MortonKey(double x, double y) => Spread((x - Left) / Size) | (Spread((y - Bottom) / Size) << 1);

    public override string ToString() => Invariant($"[{Left:G9}, {Right:G9}] × [{Bottom:G9}, {Top:G9}]");

    private static long Spread(double fraction)
    {
        long bits = (long)(fraction * ((1 << (KeyBits / 2)) - 1));
        bits = (bits | (bits << 16)) & 0x0000FFFF0000FFFF;
        bits = (bits | (bits << 8)) & 0x00FF00FF00FF00FF;
        bits = (bits | (bits << 4)) & 0x0F0F0F0F0F0F0F0F;
        bits = (bits | (bits << 2)) & 0x3333333333333333;
        return (bits | (bits << 1)) & 0x5555555555555555;
    }
}
