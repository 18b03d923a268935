using ScottPlot;
using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>Errors on a logarithmic axis.</summary>
internal static class ChartFigure
{
    private const int Width = 1700, Height = 1200;

    /// <summary>The width of a note, as a share of the x axis.</summary>
    private const double NoteWidth = 0.05;

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    private static readonly string[] Palette = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];

    private static readonly MarkerShape[] Shapes = [MarkerShape.OpenCircle, MarkerShape.OpenSquare,
        MarkerShape.OpenTriangleUp, MarkerShape.OpenDiamond, MarkerShape.OpenTriangleDown, MarkerShape.Eks, MarkerShape.Cross];

    public static void Save(Chart chart, Stream stream)
    {
        using Plot plot = Paper.NewPlot();
        Coordinates Place(double x, double y) => new(chart.IsLogX ? Math.Log10(x) : x, Math.Log10(y));
        Coordinates[] all = [.. chart.Series.SelectMany(series => series.Line)
            .Select(point => Place(point.X, point.Y)).Where(point => point.AreReal).DefaultIfEmpty()];
        (double left, double right, double bottom, double top) = (all.Min(point => point.X), all.Max(point => point.X),
            Math.Floor(all.Min(point => point.Y) - 0.1), Math.Ceiling(all.Max(point => point.Y) + 0.1));
        double margin = Math.Max(0.05 * (right - left), chart.IsLogX ? 0.08 : 1);

        // Series that are only marks get a row each above the curve, with a line down to their point on it.
        ChartSeries[] rows = [.. chart.Series.Where(series => series.Line.Count == 0)];
        double rowHeight = 0.1 * (top - bottom);
        foreach ((int index, ChartSeries series) in chart.Series.Except(rows).Index())
        {
            Color color = rows.Length > 0 ? Colors.Black : Color.FromHex(Palette[index % Palette.Length]);
            var line = plot.Add.ScatterLine(series.Line.Select(point => Place(point.X, point.Y)).Where(point => point.AreReal).ToArray(), color);
            (line.LineWidth, line.LegendText) = (4, rows.Length > 0 ? "" : Paper.Fit(series.Label, 40));
            series.Marks.Select(mark => Place(mark.X, mark.Y))
                .Where(point => point.AreReal).ToList().ForEach(point => Mark(plot, point, index, color));
        }

        foreach ((int index, ChartSeries series) in rows.Index())
        {
            AddRow(plot, series, index, top + (rows.Length - index - 0.7) * rowHeight, NoteWidth * (right - left), mark =>
                Place(mark.X, Math.Max(mark.Y, Math.Pow(10, bottom))));
        }

        plot.Axes.SetLimits(left - margin, right + margin, bottom, top + rows.Length * rowHeight);
        (plot.Axes.Bottom.Label.Text, plot.Axes.Left.Label.Text) =
            (chart.XLabel + (rows.Length > 0 ? " (marks: where a solve stops, by tolerance)" : ""), chart.YLabel);
        Paper.SetTicks(
            plot.Axes.Bottom, chart.IsLogX ? Decades(left - margin, right + margin) : new Scale(left, right + 8, 8).Ticks(left, right + margin));
        Paper.SetTicks(plot.Axes.Left, Decades(bottom, top));
        Paper.SetTicks(plot.Axes.Right, rows.Select((series, index) => (top + (rows.Length - index - 0.7) * rowHeight, Paper.Fit(series.Label, 18))));
        plot.Axes.Right.Range.Set(bottom, top + rows.Length * rowHeight);
        plot.ShowGrid();
        (plot.Legend.Alignment, plot.Legend.SymbolWidth, plot.Legend.ShadowColor) =
            (all[0].X > all[^1].X ? Alignment.LowerRight : Alignment.UpperRight, 50, Colors.Transparent);
        Paper.Save(Width + (rows.Length > 0 ? 300 : 0), Height, canvas =>
            Paper.Draw(canvas, plot, new SKRect(180, 36, Width - 40, Height - 130)), stream);
    }

    private static void AddRow(
        Plot plot, ChartSeries series, int index, double level, double noteWidth, Func<(double X, double Y), Coordinates> place)
    {
        Color color = Color.FromHex(Palette[index % Palette.Length]);
        double noted = double.PositiveInfinity;

        // Where notes would collide, the tightest tolerance keeps its own.
        foreach (var stop in series.Marks.GroupBy(mark => (mark.X, mark.Y)).Reverse())
        {
            Coordinates onCurve = place(stop.Key), inRow = new(onCurve.X, level);
            var drop = plot.Add.Line(inRow, onCurve);
            (drop.Color, drop.LineWidth) = (color.WithAlpha(0.3), 1.5f);
            Mark(plot, inRow, index, color);
            Mark(plot, onCurve, index, color);
            if (Math.Abs(noted - inRow.X) > noteWidth)
            {
                var note = plot.Add.Text(stop.Last().Note, inRow);
                (note.LabelFontSize, note.LabelFontColor, note.LabelAlignment, note.OffsetY, noted) =
                    (24, color, Alignment.LowerCenter, -14, inRow.X);
            }
        }
    }

    private static void Mark(Plot plot, Coordinates point, int index, Color color) =>
        plot.Add.Marker(point, Shapes[index % Shapes.Length], 20, color).MarkerLineWidth = 3;

    /// <summary>Ticks for an axis of logarithms. Over few decades, 2 and 5 get labels too.</summary>
    private static IEnumerable<(double, string)> Decades(double least, double most)
    {
        int every = 1 + (int)((most - least) / 11);
        for (int power = (int)Math.Floor(least); power <= most; power++)
        {
            for (int digit = 1; digit <= (most - least < 7 ? 9 : 1); digit++)
            {
                if (power + Math.Log10(digit) is var at && at >= least && at <= most)
                {
                    yield return (at, digit == 1 && power % every == 0
                        ? Scale.PowerOfTen(power) : digit is 2 or 5 && most - least < 2.2 ? $"{digit}×{Scale.PowerOfTen(power)}" : "");
                }
            }
        }
    }
}
