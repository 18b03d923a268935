using ScottPlot;
using SkiaSharp;
using static System.FormattableString;

namespace PxFramework.Plugins.Pictures;

/// <summary>Solutions side by side, each with equal axes and its own colour bar.</summary>
internal static class ContourFigure
{
    private const int Left = 160, Above = 90, Below = 120, Gap = 36, BarWidth = 40, Right = 180;
    private const int LeastHeight = 300, MostPanels = 48;

    /// <summary>The window on a very thin domain is widened to this ratio.</summary>
    private const double Thinnest = 0.12;

    public static void Save(IReadOnlyList<(string Label, Solution Solution)> panels, Stream stream) =>
        Save([.. panels.Select(panel => (Paper.Fit(panel.Label, 36), panel.Solution))], showsEdges: false, stream);

    /// <summary>The edges of the mesh over the colours of u.</summary>
    public static void SaveMesh(Solution solution, Stream stream)
    {
        string title = Invariant($"{solution.Mesh.VertexCount:N0} vertices");
        string error = solution.Bounds is { Error: < double.PositiveInfinity and var size }
            ? Invariant($", energy error {size:0.0e+0}")
            : "";
        Save([(title + error, solution)], showsEdges: true, stream);
    }

    private static void Save(IReadOnlyList<(string Label, Solution Solution)> panels, bool showsEdges, Stream stream)
    {
        // Of a very long sweep, evenly spaced solutions are drawn.
        panels = [.. panels.Where((_, i) => i % ((panels.Count + MostPanels - 1) / MostPanels) == 0)];
        CoordinateRect[] windows = [.. panels.Select(panel => WindowOn(panel.Solution.Mesh))];
        double side = panels.Count == 1 ? 1200 : 700;
        SKSizeI[] sizes = [.. windows.Select(window => (window, zoom: side / Math.Max(window.Width, window.Height)))
            .Select(fit => new SKSizeI((int)(fit.zoom * fit.window.Width), (int)(fit.zoom * fit.window.Height)))];

        int columns = panels.Count <= 3 ? panels.Count : panels.Count == 4 ? 2 : panels.Count <= 12 ? 3 : 6;
        int width = Left + sizes.Max(size => size.Width) + Gap + BarWidth + Right,
            height = Above + Math.Max(LeastHeight, sizes.Max(size => size.Height)) + Below;
        Paper.Save(columns * width, (panels.Count + columns - 1) / columns * height, canvas =>
        {
            for (int i = 0; i < panels.Count; i++)
            {
                var corner = new SKPoint(i % columns * width + Left, i / columns * height + Above);
                DrawPanel(canvas, SKRect.Create(corner, sizes[i]), windows[i], panels[i], showsEdges);
            }
        }, stream);
    }

    private static string Title((string Label, Solution Solution) panel) =>
        $"{panel.Label}{(panel.Solution.Converged ? "" : "  NOT CONVERGED")}".Trim();

    private static CoordinateRect WindowOn(Mesh mesh)
    {
        (double[] x, double[] y) = (mesh.X.ToArray(), mesh.Y.ToArray());
        (double width, double height) = (x.Max() - x.Min(), y.Max() - y.Min());
        (double marginX, double marginY) = (Math.Max(0, Thinnest * height - width) / 2, Math.Max(0, Thinnest * width - height) / 2);
        return new CoordinateRect(x.Min() - marginX, x.Max() + marginX, y.Min() - marginY, y.Max() + marginY);
    }

    private static void DrawPanel(
        SKCanvas canvas, SKRect frame, CoordinateRect window, (string Label, Solution Solution) panel, bool showsEdges)
    {
        var bands = new Bands(panel.Solution.Values, isPale: showsEdges);
        ContourLayer.Draw(canvas, frame, window, panel.Solution, bands, showsEdges);

        // ScottPlot gets shares of the frame, because its limits do not hold every scale of coordinates.
        using Plot axes = Paper.NewPlot();
        axes.Axes.SetLimits(0, 1, 0, 1);
        Label(axes.Axes.Bottom, "x", window.Left, window.Right, frame.Width / 150);
        Label(axes.Axes.Left, "y", window.Bottom, window.Top, frame.Height / 130);
        (axes.Axes.Title.Label.Text, axes.Axes.Title.Label.ForeColor) = (Title(panel), panel.Solution.Converged ? Colors.Black : Colors.Red);
        Paper.Draw(canvas, axes, frame);

        using Plot bar = Paper.NewPlot();
        foreach ((int band, SKColor color) in bands.Colors.Index())
        {
            var box = bar.Add.Rectangle(0, 1, band, band + 2);
            (box.FillColor, box.LineWidth, box.Axes.YAxis) = (Color.FromSKColor(color), 0, bar.Axes.Right);
        }

        bar.Axes.SetLimits(0, 1, 0, bands.Colors.Length, bar.Axes.Bottom, bar.Axes.Right);
        (bar.Axes.Title.Label.Text, bar.Axes.Title.Label.FontSize) = ("u" + bands.Suffix, Paper.TextSize);
        (bar.Axes.Title.Label.OffsetX, bar.Axes.Title.Label.OffsetY) = (bands.Suffix.Length == 0 ? 0 : 50, -10);
        Paper.SetTicks(bar.Axes.Right, bands.Ticks);
        var barFrame = SKRect.Create(frame.Right + Gap, frame.Top, BarWidth, Math.Max(LeastHeight, frame.Height));
        Paper.Draw(canvas, bar, barFrame);
        if (panel.Solution.RigidArea > 0 && !showsEdges)
        {
            RigidMarks.DrawLegend(canvas, SKRect.Create(barFrame.Left, barFrame.Bottom + 60, BarWidth, BarWidth));
        }
    }

    private static void Label(IAxis axis, string name, double least, double most, double steps)
    {
        var scale = new Scale(least, most, Math.Max(2, (int)Math.Round(steps)));
        axis.Label.Text = name + scale.Suffix;
        Paper.SetTicks(axis, scale.Ticks(least, most).Select(tick => (Math.Clamp((tick.Value - least) / (most - least), 0, 1), tick.Label)));
    }
}
