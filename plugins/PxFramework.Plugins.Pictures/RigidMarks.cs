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

    /// <summary>The same marks as vectors: hatching within the zone, and a line along its border with the flow.</summary>
    public static void Draw(SKCanvas canvas, SKPath zone, SKPath border)
    {
        const float Width = (float)Stripe / ContourLayer.Oversampling;
        SKRect box = zone.Bounds;
        canvas.Save();
        canvas.ClipPath(zone, antialias: true);
        foreach ((SKColor color, float shift) in new[] { (SKColors.White, 0), (SKColors.Black, Width) })
        {
            using var stripes = new SKPath();
            for (float x = box.Left + shift; x < box.Right + box.Height; x += Period / ContourLayer.Oversampling)
            {
                stripes.MoveTo(x, box.Top);
                stripes.LineTo(x - box.Height, box.Bottom);
            }

            using SKPaint pen = Paper.Pen(color, Width / MathF.Sqrt(2));
            canvas.DrawPath(stripes, pen);
        }

        canvas.Restore();
        using SKPaint rim = Paper.Pen(Outline, (float)Rim / ContourLayer.Oversampling);
        canvas.DrawPath(border, rim);
    }

    /// <summary>Draws a patch of the marks, with its name to the right.</summary>
    public static void DrawLegend(SKCanvas canvas, SKRect patch)
    {
        using var square = new SKPath();
        square.AddRect(patch);
        using SKPaint grey = Paper.Brush(SKColors.LightGray);
        canvas.DrawPath(square, grey);
        Draw(canvas, square, square);
        Paper.Write(canvas, "rigid", new SKPoint(patch.Right + 12, patch.MidY));
    }
}
