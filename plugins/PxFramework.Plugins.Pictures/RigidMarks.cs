using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>Hatches and outlines the rigid zones. Sizes are in samples, of which a pixel has several.</summary>
internal static class RigidMarks
{
    private const int Period = 44, Stripe = 4, Rim = 5;

    private static readonly SKColor Outline = new(0xE8, 0x1E, 0x3C);

    /// <summary>Marks the samples that are rigid. Those outside the domain are transparent, and make no outline.</summary>
    public static void Paint(SKColor[] samples, bool[] isRigid, int width)
    {
        int height = samples.Length / width;
        bool Flows(int x, int y) =>
            x >= 0 && x < width && y >= 0 && y < height && !isRigid[y * width + x] && samples[y * width + x].Alpha > 0;
        for (int i = 0; i < samples.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, width);
            if (isRigid[i])
            {
                // A white stripe beside a black one shows on both ends of the colour scale.
                int stripe = (x + y) % Period / Stripe;
                bool isAtEdge = Flows(x - Rim, y) || Flows(x + Rim, y) || Flows(x, y - Rim) || Flows(x, y + Rim);
                samples[i] = isAtEdge ? Outline : stripe == 0 ? SKColors.White : stripe == 1 ? SKColors.Black : samples[i];
            }
        }
    }

    /// <summary>Draws a patch of the marks, with its name to the right.</summary>
    public static void DrawLegend(SKCanvas canvas, SKRect patch)
    {
        int side = ContourLayer.Oversampling * (int)patch.Width;
        bool IsInside(int place) => place >= Rim && place < side - Rim;
        SKColor[] samples = [.. Enumerable.Repeat(SKColors.LightGray, side * side)];
        Paint(samples, [.. Enumerable.Range(0, samples.Length).Select(i => IsInside(i % side) && IsInside(i / side))], side);
        ContourLayer.DrawSamples(canvas, patch, samples, side);
        Paper.Write(canvas, "rigid", patch.Right + 12, patch.MidY);
    }
}
