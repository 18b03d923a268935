using SkiaSharp;

namespace PxFramework.Plugins.Pictures.Charts;

/// <summary>The series of a chart, and its legend.</summary>
internal static class ChartFigure
{
    private const int Above = 36, Gap = 40, RowHeight = 80, LineWidth = 4, NoteSize = 24, NoteWidth = 70;

    public static Figure Of(Chart chart)
    {
        // Noted marks that have no line lie on another series' curve. Each such series gets a row above the axes.
        bool hasRows = chart.Series.Any(series => series.Line.Count > 0)
            && chart.Series.Any(series => series.Line.Count == 0 && series.Marks.Any(mark => mark.Note.Length > 0));
        ChartSeries[] rows = [.. chart.Series.Where(series => hasRows && series.Line.Count == 0)];
        ChartSeries[] curves = [.. chart.Series.Except(rows)];
        var frame = new ChartFrame(chart, Above + rows.Length * RowHeight);
        Legend legend = LegendOf(chart, hasRows ? [] : curves, (int)frame.Box.Height);
        float beside = rows.Select(row => Paper.WidthOf(RowName(row)) + Gap).Append(legend.Width).Max();
        return new Figure((int)(frame.Box.Right + Gap + beside), (int)frame.Bottom, (canvas, _) =>
        {
            frame.Draw(canvas, chart.XLabel + (hasRows ? " (marks: where a solve stops, by tolerance)" : ""), chart.YLabel);
            foreach ((int index, ChartSeries series) in curves.Index())
            {
                DrawCurve(canvas, frame, series, index, hasRows ? SKColors.Black : Palette.At(index));
            }

            foreach ((int index, ChartSeries series) in rows.Index())
            {
                DrawRow(canvas, frame, series, index);
            }

            var failures = chart.Series.SelectMany(series => series.NotConverged);
            foreach (SKPoint at in failures.Select(frame.PlaceOrFloor).OfType<SKPoint>())
            {
                Markers.DrawFailure(canvas, at);
            }

            legend.Draw(canvas, frame.Box.Right + Gap, frame.Box.Top);
        });
    }

    private static string RowName(ChartSeries row) => Paper.Fit(row.Label, 24);

    private static Legend LegendOf(Chart chart, ChartSeries[] curves, int height)
    {
        // The cross comes first, so that a legend which is cut short keeps it.
        var legend = new Legend(height);
        if (chart.Series.Any(series => series.NotConverged.Count > 0))
        {
            legend.Add("not converged", (canvas, box) => Markers.DrawFailure(canvas, new SKPoint(box.MidX, box.MidY)));
        }

        foreach ((int index, ChartSeries series) in curves.Index().Where(curve => curve.Item.Label.Length > 0))
        {
            legend.Add(series.Label, (canvas, box) =>
            {
                using SKPaint pen = Paper.Pen(Palette.At(index), LineWidth);
                if (series.Line.Count > 0)
                {
                    canvas.DrawLine(box.Left, box.MidY, box.Right, box.MidY, pen);
                }

                Markers.Draw(canvas, new SKPoint(box.MidX, box.MidY), index);
            });
        }

        return legend;
    }

    private static void DrawCurve(SKCanvas canvas, ChartFrame frame, ChartSeries series, int index, SKColor color)
    {
        // A value that cannot be shown breaks the line, and a point that is left alone gets a mark.
        SKPoint?[] points = [null, .. series.Line.Select(frame.Place), null];
        using var line = new SKPath();
        for (int i = 1; i < points.Length - 1; i++)
        {
            switch (points[i - 1], points[i], points[i + 1])
            {
                case (null, { } alone, null):
                    Markers.Draw(canvas, alone, index);
                    break;
                case (null, { } first, _):
                    line.MoveTo(first);
                    break;
                case (_, { } next, _):
                    line.LineTo(next);
                    break;
            }
        }

        using SKPaint pen = Paper.Pen(color, LineWidth);
        canvas.DrawPath(line, pen);
        foreach ((double x, double y, string note) in series.Marks)
        {
            if (frame.Place((x, y)) is { } at)
            {
                Markers.Draw(canvas, at, index);
                WriteNote(canvas, note, at, color);
            }
        }
    }

    private static void DrawRow(SKCanvas canvas, ChartFrame frame, ChartSeries series, int index)
    {
        SKColor color = Palette.At(index);
        float level = Above + (index + 0.45f) * RowHeight;
        float noted = float.PositiveInfinity;
        using SKPaint faint = Paper.Pen(color.WithAlpha(77), 1.5f);
        Paper.Write(canvas, RowName(series), new SKPoint(frame.Box.Right + Gap, level), color: color);

        // Where notes would collide, the tightest tolerance keeps its own.
        foreach (var stop in series.Marks.GroupBy(mark => (mark.X, mark.Y)).Reverse())
        {
            if (frame.PlaceOrFloor(stop.Key) is not { } onCurve)
            {
                continue;
            }

            SKPoint inRow = onCurve with { Y = level };
            canvas.DrawLine(inRow, onCurve, faint);
            Markers.Draw(canvas, inRow, index);
            Markers.Draw(canvas, onCurve, index);
            if (series.NotConverged.Contains(stop.Key))
            {
                Markers.DrawFailure(canvas, inRow);
            }

            if (Math.Abs(noted - inRow.X) > NoteWidth)
            {
                WriteNote(canvas, stop.Last().Note, inRow, color);
                noted = inRow.X;
            }
        }
    }

    private static void WriteNote(SKCanvas canvas, string note, SKPoint mark, SKColor color) =>
        Paper.Write(canvas, Paper.Fit(note, 20), mark with { Y = mark.Y - 30 }, SKTextAlign.Center, color, NoteSize);
}
