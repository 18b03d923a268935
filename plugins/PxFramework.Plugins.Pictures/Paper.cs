using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>The look that all pictures share. Sizes are in pixels, for print at about 300 dots per inch.</summary>
internal static class Paper
{
    public const float TextSize = 32;

    private const string FontName = "px";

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
            (axis.Label.FontSize, axis.Label.Bold, axis.TickLabelStyle.FontSize) = (TextSize + 4, false, TextSize);
            (axis.FrameLineStyle.Width, axis.MajorTickStyle.Width, axis.MajorTickStyle.Length, axis.MinorTickStyle.Length) = (2, 2, 10, 5);
            axis.TickGenerator = new NumericManual();
        }

        plot.Axes.Left.TickLabelStyle.OffsetY = plot.Axes.Right.TickLabelStyle.OffsetY = TextSize / 6;
        (plot.Axes.Title.Label.FontSize, plot.Axes.Title.Label.Bold, plot.Legend.FontSize) = (TextSize + 6, false, TextSize - 2);
        return plot;
    }

    public static void SetTicks(IAxis axis, IEnumerable<(double Position, string Label)> ticks) =>
        axis.TickGenerator = new NumericManual([.. ticks.Select(tick => new Tick(tick.Position, tick.Label, isMajor: tick.Label.Length > 0))]);

    /// <summary>Users' text is cut to one line that fits.</summary>
    public static string Fit(string text, int letters) =>
        text.ReplaceLineEndings(" ") is var line && line.Length > letters ? line[..(letters - 1)] + "…" : line;

    /// <summary>Writes a line of text from a point at the middle of its left side.</summary>
    public static void Write(SKCanvas canvas, string text, float left, float middle)
    {
        var style = new LabelStyle { Text = text, FontName = FontName, FontSize = TextSize, Alignment = Alignment.MiddleLeft };
        using var paint = Paint.NewDisposablePaint();
        style.Render(canvas, new Pixel(left, middle), paint);
    }

    public static void Save(int width, int height, Action<SKCanvas> draw, Stream stream)
    {
        using var surface = SKSurface.Create(new SKImageInfo(width, height));
        surface.Canvas.Clear(SKColors.White);
        draw(surface.Canvas);

        // Trying every filter on every row would take longer than the drawing.
        using SKPixmap pixels = surface.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 3))
            ?? throw new InvalidOperationException("the picture cannot be encoded as PNG");
        stream.Write(png.AsSpan());
    }

    /// <summary>Draws a plot into a frame, with its labels around that.</summary>
    public static void Draw(SKCanvas canvas, Plot plot, SKRect frame)
    {
        SKRect whole = canvas.LocalClipBounds;
        plot.FigureBackground.Color = Colors.Transparent;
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

    private sealed class OwnFont : IFontResolver
    {
        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            CreateTypeface(fontName, false, false);

        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
            SKTypeface.FromStream(typeof(OwnFont).Assembly.GetManifestResourceStream("DejaVuSans.ttf"));
    }
}
