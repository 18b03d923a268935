using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>The look that all pictures share. Sizes are in pixels, for print at about 300 dots per inch.</summary>
internal static class Paper
{
    public const float TextSize = 32, TitleSize = 36;

    private const string FontName = "px";

    private static readonly SKTypeface Typeface = LoadTypeface();

    static Paper()
    {
        Fonts.FontResolvers.Insert(0, new OwnFont());
        Fonts.Default = FontName;
    }

    public static Plot NewPlot()
    {
        var plot = new Plot();
        plot.HideGrid();
        plot.Font.Set(FontName);
        foreach (IAxis axis in plot.Axes.GetAxes())
        {
            (axis.Label.FontSize, axis.Label.Bold, axis.TickLabelStyle.FontSize) = (TitleSize, false, TextSize);
            (axis.FrameLineStyle.Width, axis.MajorTickStyle.Width, axis.MajorTickStyle.Length, axis.MinorTickStyle.Length) = (2, 2, 10, 5);
            axis.TickGenerator = new NumericManual();
        }

        plot.Axes.Left.TickLabelStyle.OffsetY = plot.Axes.Right.TickLabelStyle.OffsetY = TextSize / 6;
        return plot;
    }

    public static void SetTicks(IAxis axis, IEnumerable<(double Position, string Label)> ticks) =>
        axis.TickGenerator = new NumericManual([.. ticks.Select(tick => new Tick(tick.Position, tick.Label, isMajor: tick.Label.Length > 0))]);

    /// <summary>Users' text is cut to one line that fits.</summary>
    public static string Fit(string text, int letters) =>
        text.ReplaceLineEndings(" ") is var line && line.Length > letters ? line[..(letters - 1)] + "…" : line;

    /// <summary>Writes a line of text. The point is at its middle, and at the side that the alignment names.</summary>
    public static void Write(SKCanvas canvas, string text, SKPoint at,
        SKTextAlign align = SKTextAlign.Left, SKColor? color = null, float size = TextSize)
    {
        using var font = new SKFont(Typeface, size) { Subpixel = true, LinearMetrics = true };
        using SKPaint brush = Brush(color ?? SKColors.Black);
        canvas.DrawText(text, at.X, at.Y + 0.35f * size, align, font, brush);
    }

    /// <summary>Writes a line of text that is turned counter-clockwise about the point.</summary>
    public static void WriteTurned(
        SKCanvas canvas, string text, SKPoint at, float degrees, SKTextAlign align, float size = TextSize)
    {
        canvas.Save();
        canvas.RotateDegrees(-degrees, at.X, at.Y);
        Write(canvas, text, at, align, size: size);
        canvas.Restore();
    }

    public static float WidthOf(string text, float size = TextSize)
    {
        using var font = new SKFont(Typeface, size) { Subpixel = true, LinearMetrics = true };
        return font.MeasureText(text);
    }

    public static SKPaint Brush(SKColor color) => new() { Color = color, IsAntialias = true };

    public static SKPaint Pen(SKColor color, float width) => new()
    {
        Color = color,
        IsAntialias = true,
        IsStroke = true,
        StrokeWidth = width,
        StrokeCap = SKStrokeCap.Round,
        StrokeJoin = SKStrokeJoin.Round,
    };

    /// <summary>Draws a plot into a frame, with its labels around that.</summary>
    public static void Draw(SKCanvas canvas, Plot plot, SKRect frame)
    {
        SKRect whole = canvas.LocalClipBounds;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.DataBackground.Color = Colors.Transparent;
        plot.Layout.Fixed(new PixelRect(frame.Left, frame.Right, frame.Bottom, frame.Top));

        // ScottPlot gives ticks only to axes that hold something, and needs a first pass to settle its layout.
        plot.Add.Marker(0, 0, MarkerShape.None);
        plot.Add.Marker(0, 0, MarkerShape.None).Axes.YAxis = plot.Axes.Right;
        using (var nowhere = new SKNoDrawCanvas((int)whole.Width, (int)whole.Height))
        {
            plot.Render(nowhere, (int)whole.Width, (int)whole.Height);
        }

        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.Render(canvas, (int)whole.Width, (int)whole.Height);
    }

    private static SKTypeface LoadTypeface() =>
        SKTypeface.FromStream(typeof(Paper).Assembly.GetManifestResourceStream("DejaVuSans.ttf"));

    private sealed class OwnFont : IFontResolver
    {
        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            CreateTypeface(fontName, false, false);

        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => LoadTypeface();
    }
}
