using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

internal static class ColorBar
{
    /// <summary>The width of the bar, and of the bar with its labels.</summary>
    public const int Width = 40, Room = 230;

    private const int TickLength = 10, ShortBar = 600;

    public static void Draw(SKCanvas canvas, SKRect frame, string name, Bands bands)
    {
        float HeightOf(double position) => (float)(frame.Bottom - frame.Height * position / bands.Colors.Length);
        foreach ((int band, SKColor color) in bands.Colors.Index())
        {
            // Each band reaches the top, under those that follow, which leaves no seams.
            using SKPaint brush = Paper.Brush(color);
            canvas.DrawRect(frame with { Bottom = HeightOf(band) }, brush);
        }

        using SKPaint pen = Paper.Pen(SKColors.Black, 2);
        canvas.DrawRect(frame, pen);
        float widest = 0;
        foreach ((double position, string label) in bands.Ticks(isShort: frame.Height < ShortBar))
        {
            float y = HeightOf(position);
            float size = Math.Min(Paper.TextSize, Paper.TextSize * (Room - Width - 20) / Paper.WidthOf(label));
            canvas.DrawLine(frame.Right, y, frame.Right + TickLength, y, pen);
            Paper.Write(canvas, label, new SKPoint(frame.Right + TickLength + 6, y), size: size);
            widest = Math.Max(widest, Paper.WidthOf(label));
        }

        float left = Math.Max(frame.Left - 10, frame.MidX - Paper.WidthOf(name) / 2);
        Paper.Write(canvas, name, new SKPoint(left, frame.Top - 40));
        if (bands.Suffix.Length > 0)
        {
            var middle = new SKPoint(Math.Min(frame.Right + widest + 46, frame.Left + Room - 22), frame.MidY);
            Paper.WriteTurned(canvas, bands.Suffix.Trim(), middle, 90, SKTextAlign.Center);
        }
    }
}
