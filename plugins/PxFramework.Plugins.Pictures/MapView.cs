using ScottPlot;
using SkiaSharp;
using static System.FormattableString;

namespace PxFramework.Plugins.Pictures;

/// <summary>A mesh in a frame on the paper. The axes are equal, unless the domain is too thin to be seen so.</summary>
internal sealed record MapView
{
    /// <summary>A domain whose sides have a smaller ratio than the first is stretched to at least the second.</summary>
    private const double Thinnest = 0.099, Stretched = 0.2;

    private readonly double left, right, bottom, top;

    /// <param name="mesh">The mesh.</param>
    /// <param name="side">The length of the frame's longer side.</param>
    public MapView(Mesh mesh, int side)
    {
        Mesh = mesh;
        (left, right) = RangeOf(mesh.X);
        (bottom, top) = RangeOf(mesh.Y);
        bool isWide = right - left >= top - bottom;
        double ratio = isWide ? (top - bottom) / (right - left) : (right - left) / (top - bottom);
        double stretch = ratio < Thinnest ? new Scale(0, Stretched / ratio, 1).Step : 1;
        int shorter = (int)(side * ratio * stretch + 1e-6);
        Frame = isWide ? SKRect.Create(side, shorter) : SKRect.Create(shorter, side);
        StretchNote = stretch > 1 ? Invariant($"{(isWide ? 'y' : 'x')} is stretched {stretch:g7} times") : "";
    }

    public Mesh Mesh { get; }

    public SKRect Frame { get; private init; }

    /// <summary>Empty if the axes are equal.</summary>
    public string StretchNote { get; }

    public MapView At(float x, float y) => this with { Frame = SKRect.Create(new SKPoint(x, y), Frame.Size) };

    /// <summary>How far across and down the frame a vertex lies, from 0 to 1.</summary>
    public (double Across, double Down) SharesOf(int vertex) =>
        ((Mesh.X[vertex] - left) / (right - left), (top - Mesh.Y[vertex]) / (top - bottom));

    public SKPoint Place(int vertex)
    {
        (double across, double down) = SharesOf(vertex);
        return new SKPoint((float)(Frame.Left + across * Frame.Width), (float)(Frame.Top + down * Frame.Height));
    }

    public void DrawAxes(SKCanvas canvas)
    {
        // ScottPlot gets shares of the frame, because its limits do not hold every scale of coordinates.
        using Plot axes = Paper.NewPlot();
        axes.Axes.SetLimits(0, 1, 0, 1);
        axes.Axes.Bottom.Label.Text = "x" + SetTicks(axes.Axes.Bottom, left, right, Frame.Width / 150);
        string title = "y" + SetTicks(axes.Axes.Left, bottom, top, Frame.Height / 100);
        Paper.Draw(canvas, axes, Frame);

        // ScottPlot would let this title touch long labels.
        var beside = new SKPoint(Frame.Left - 142, Frame.MidY);
        Paper.WriteTurned(canvas, title, beside, 90, SKTextAlign.Center, Paper.TitleSize);
    }

    private static (double, double) RangeOf(ReadOnlySpan<double> values)
    {
        double[] all = values.ToArray();
        return (all.Min(), all.Max());
    }

    /// <summary>Sets an axis's ticks, and returns what their labels leave out.</summary>
    private static string SetTicks(IAxis axis, double least, double most, double steps)
    {
        var scale = new Scale(least, most, Math.Clamp((int)Math.Round(steps), 2, 9));
        Paper.SetTicks(axis, scale.Ticks(least, most)
            .Select(tick => (Math.Clamp((tick.Value - least) / (most - least), 0, 1), tick.Label)));
        return scale.Suffix;
    }
}
