using ScottPlot.Colormaps;
using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>The bands between round contour levels, in the perceptually uniform colours of viridis.</summary>
internal sealed class Bands
{
    private const int WantedBands = 20, WantedLabels = 8;

    private readonly Scale? scale;
    private readonly double first;
    private readonly double constant;

    /// <param name="values">The values to cover.</param>
    /// <param name="isPale">Whether the colours are to lie under the edges of a mesh.</param>
    public Bands(ReadOnlySpan<double> values, bool isPale)
    {
        double[] finite = [.. values.ToArray().Where(double.IsFinite).DefaultIfEmpty()];
        (double least, double most, int count) = (finite.Min(), constant = finite.Max(), 1);

        // A variation at rounding level is drawn as none.
        if (most - least > Math.Max(1e-12 * Math.Abs(most), 1e-300) && double.IsFinite(most - least))
        {
            scale = new Scale(least, most, WantedBands);
            first = Math.Floor(least / scale.Step + 1e-4);
            count = (int)(Math.Ceiling(most / scale.Step - 1e-4) - first);
        }

        var viridis = new Viridis();
        Colors = [.. Enumerable.Range(0, count).Select(band => viridis.GetColor(count == 1 ? 0.5 : band / (count - 1.0)).ToSKColor())];
        Colors = isPale ? Array.ConvertAll(Colors, MeshInk.Pale) : Colors;
    }

    public SKColor[] Colors { get; }

    public string Suffix => scale?.Suffix ?? "";

    /// <summary>Labels along the colour bar, on which band k runs from k to k + 1.</summary>
    public IEnumerable<(double Position, string Label)> Ticks => scale is null
        ? [(0.5, Scale.Plain(constant))]
        : scale.Ticks(first * scale.Step, (first + Colors.Length) * scale.Step, Colors.Length > WantedLabels ? 2 : 1)
            .Select(tick => (Position(tick.Value), tick.Label));

    public double Position(double value) => scale is null ? 0.5 : value / scale.Step - first;

    public SKColor At(double position) => Colors[Math.Clamp((int)position, 0, Colors.Length - 1)];
}
