using SkiaSharp;

namespace PxFramework.Plugins.Pictures.Charts;

/// <summary>The axes of a chart, with their grid and labels, and the place of each point between them.</summary>
internal sealed class ChartFrame
{
    private const int Width = 1480, Height = 1034, TickLength = 10, Slant = 35;

    private static readonly SKColor Grid = new(0xE6, 0xE6, 0xE6);

    private readonly ChartAxis x, y;

    /// <summary>How far the names on the x axis reach down if they are slanted to fit, or else 0.</summary>
    private readonly float drop;

    public ChartFrame(Chart chart, float top)
    {
        (double X, double Y)[] points = [.. chart.Series.SelectMany(series =>
            series.Line.Concat(series.Marks.Select(mark => (mark.X, mark.Y))).Concat(series.NotConverged))];
        x = chart.Categories.Count > 0 ? ChartAxis.Named(chart.Categories)
            : chart.IsLogX ? ChartAxis.Logarithmic(points.Select(point => point.X), hasWholeDecades: false)
            : ChartAxis.Linear(points.Select(point => point.X));
        y = chart.IsLogY
            ? ChartAxis.Logarithmic(points.Select(point => point.Y), hasWholeDecades: true)
            : ChartAxis.Linear(points.Select(point => point.Y));

        float widest = WidestLabel(x);
        bool isSlanted = chart.Categories.Count * (widest + 20) > Width;
        drop = isSlanted ? widest * float.SinPi(Slant / 180f) : 0;
        float overhang = isSlanted ? widest * float.CosPi(Slant / 180f) - Width / 2f / chart.Categories.Count : 0;
        Box = SKRect.Create(MathF.Ceiling(Math.Max(WidestLabel(y) + 90, overhang + 20)), top, Width, Height);
    }

    public SKRect Box { get; }

    /// <summary>The lower edge of the labels.</summary>
    public float Bottom => Box.Bottom + drop + 130;

    /// <summary>The place of a point, or null if the axes cannot show it.</summary>
    public SKPoint? Place((double X, double Y) point) => double.IsFinite(y.ShareOf(point.Y)) ? PlaceOrFloor(point) : null;

    /// <summary>As <see cref="Place"/>, but a point whose y cannot be shown lies on the x axis.</summary>
    public SKPoint? PlaceOrFloor((double X, double Y) point) => double.IsFinite(x.ShareOf(point.X))
        ? new SKPoint(Across(x.ShareOf(point.X)), Up(double.IsFinite(y.ShareOf(point.Y)) ? y.ShareOf(point.Y) : 0))
        : null;

    public void Draw(SKCanvas canvas, string xTitle, string yTitle)
    {
        using SKPaint grid = Paper.Pen(Grid, 1.5f);
        using SKPaint pen = Paper.Pen(SKColors.Black, 2);
        foreach ((double share, string label) in x.Ticks)
        {
            float at = Across(share);
            canvas.DrawLine(at, Box.Bottom, at, Box.Bottom + (label.Length > 0 ? TickLength : TickLength / 2), pen);
            if (label.Length > 0)
            {
                canvas.DrawLine(at, Box.Top, at, Box.Bottom, grid);
                var under = new SKPoint(at, Box.Bottom + 34);
                SKTextAlign align = drop > 0 ? SKTextAlign.Right : SKTextAlign.Center;
                Paper.WriteTurned(canvas, label, under, drop > 0 ? Slant : 0, align);
            }
        }

        foreach ((double share, string label) in y.Ticks)
        {
            float at = Up(share);
            canvas.DrawLine(Box.Left, at, Box.Left - (label.Length > 0 ? TickLength : TickLength / 2), at, pen);
            if (label.Length > 0)
            {
                canvas.DrawLine(Box.Left, at, Box.Right, at, grid);
                Paper.Write(canvas, label, new SKPoint(Box.Left - 16, at), SKTextAlign.Right);
            }
        }

        canvas.DrawRect(Box, pen);
        var below = new SKPoint(Box.MidX, Bottom - 42);
        var beside = new SKPoint(Box.Left - WidestLabel(y) - 54, Box.MidY);
        Paper.Write(canvas, Paper.Fit(xTitle, 70) + x.Suffix, below, SKTextAlign.Center, size: Paper.TitleSize);
        Paper.WriteTurned(canvas, Paper.Fit(yTitle, 50) + y.Suffix, beside, 90, SKTextAlign.Center, Paper.TitleSize);
    }

    private static float WidestLabel(ChartAxis axis) =>
        axis.Ticks.Select(tick => Paper.WidthOf(tick.Label)).DefaultIfEmpty().Max();

    private float Across(double share) => (float)(Box.Left + share * Box.Width);

    private float Up(double share) => (float)(Box.Bottom - share * Box.Height);
}
