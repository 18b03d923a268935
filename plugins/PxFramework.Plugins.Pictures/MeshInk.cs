using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>
/// The edges of one triangle, inked sample by sample as it is filled. Lines thin out with the triangle, and those that
/// are too
/// close to tell apart become an even shade, so that u shows through the finest mesh. Sizes are in samples.
/// </summary>
internal readonly struct MeshInk
{
    /// <summary>
    /// The half of a line that lies in this triangle: the limits of its width, and how that grows with the height.
    /// </summary>
    private const double Thinnest = 0.2, Widest = 1.25, WidthPerHeight = 0.045;

    /// <summary>The shade takes the place of the lines between these heights.</summary>
    private const double Blurred = 2, Distinct = 5;

    private const double Shade = 0.45, Opacity = 0.9;

    /// <summary>
    /// The share of white in the colours, without which dark lines would vanish at the low end of viridis.
    /// </summary>
    private const double Paleness = 0.3;

    public static readonly SKColor Ink = new(0x10, 0x14, 0x28);

    private readonly double heightA, heightB, heightC;
    private readonly double width;
    private readonly double sharpness;

    /// <summary>For the triangle ABC with B − A = (ux, uy) and C − A = (vx, vy).</summary>
    public MeshInk(double ux, double uy, double vx, double vy)
    {
        double twiceArea = Math.Abs(ux * vy - uy * vx);
        heightA = twiceArea / double.Hypot(vx - ux, vy - uy);
        heightB = twiceArea / double.Hypot(vx, vy);
        heightC = twiceArea / double.Hypot(ux, uy);
        double least = Math.Min(heightA, Math.Min(heightB, heightC));
        width = Math.Min(Widest, Thinnest + WidthPerHeight * least);
        sharpness = Math.Clamp((least - Blurred) / (Distinct - Blurred), 0, 1);
    }

    /// <summary>A colour made fit to draw edges on.</summary>
    public static SKColor Pale(SKColor color) => Mix(color, SKColors.White, Paleness);

    /// <summary>The colour at the sample with the weights s and t on B and C.</summary>
    public SKColor Over(SKColor color, double s, double t)
    {
        double distance = Math.Min((1 - s - t) * heightA, Math.Min(s * heightB, t * heightC));
        double cover = Math.Clamp(width + 0.5 - distance, 0, Math.Min(1, 2 * width));
        return Mix(color, Ink, Opacity * double.Lerp(Shade, cover, sharpness));
    }

    private static SKColor Mix(SKColor from, SKColor to, double share) => new(
        (byte)(from.Red + share * (to.Red - from.Red)),
        (byte)(from.Green + share * (to.Green - from.Green)),
        (byte)(from.Blue + share * (to.Blue - from.Blue)));
}
