using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

internal static class PngFile
{
    /// <summary>A larger figure is scaled down, to about 100 MB in memory.</summary>
    private const double MostPixels = 25e6;

    public static void Save(Figure figure, Stream stream)
    {
        float zoom = (float)Math.Min(1, Math.Sqrt(MostPixels / figure.Width / figure.Height));
        using var surface = SKSurface.Create(new SKImageInfo((int)(zoom * figure.Width), (int)(zoom * figure.Height)));
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale(zoom);
        figure.Draw(surface.Canvas, false);

        // Trying every filter on every row would take longer than the drawing.
        using SKPixmap pixels = surface.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 3))
            ?? throw new InvalidOperationException("the picture cannot be encoded as PNG");
        stream.Write(png.AsSpan());
    }
}
