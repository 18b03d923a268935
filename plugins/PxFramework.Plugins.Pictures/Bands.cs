using ScottPlot.Colormaps;
using SkiaSharp;

namespace PxFramework.Plugins.Pictures;

/// <summary>The bands between round contour levels, in the perceptually uniform colours of viridis.</summary>
internal sealed class Bands
{
    private const int WantedBands = 20, WantedLabels = 8, MostDecades = 8;

    private readonly Scale? scale;
    private readonly bool isLog;

    /// <summary>The width of a band, or 0 for a constant field.</summary>
    private readonly double step;
    private readonly double first;
    private readonly double constant;

    /// <param name="field">The values to cover.</param>
    /// <param name="isPale">Whether the colours are to lie under the edges of a mesh.</param>
    public Bands(FieldValues field, bool isPale)
    {
        double[] finite = [.. field.Values.Where(double.IsFinite).DefaultIfEmpty()];
        double least = finite.Min();
        double most = constant = finite.Max();
        isLog = field.IsLog && most > 0;
        if (isLog)
        {
            most = Math.Floor(Math.Log10(most)) + 1;
            least = Math.Max(most - MostDecades, Math.Floor(Math.Log10(finite.Where(value => value > 0).Min())));
            step = most - least > 4 ? 0.5 : 0.25;
        }
        else if (Scale.Varies(least, most))
        {
            scale = new Scale(least, most, WantedBands);
            step = scale.Step;
        }

        first = step > 0 ? Math.Floor(least / step + 1e-4) : 0;
        int count = step > 0 ? (int)(Math.Ceiling(most / step - 1e-4) - first) : 1;
        var viridis = new Viridis();
        Colors =
            [.. Enumerable.Range(0, count).Select(band => viridis.GetColor(count == 1 ? 0.5 : band / (count - 1.0)).ToSKColor())];
        Colors = isPale ? Array.ConvertAll(Colors, MeshInk.Pale) : Colors;
    }

    public SKColor[] Colors { get; }

    public string Suffix => scale?.Suffix ?? "";

    /// <summary>Labels along the colour bar, on which band k runs from k to k + 1.</summary>
    public IEnumerable<(double Position, string Label)> Ticks(bool isShort)
    {
        if (isLog)
        {
            return Enumerable.Range((int)(first * step), (int)(Colors.Length * step) + 1)
                .Where(power => !isShort || step < 0.5 || power % 2 == 0)
                .Select(power => (power / step - first, Scale.PowerOfTen(power)));
        }

        int every = Colors.Length <= WantedLabels ? 1 : isShort && Colors.Length > 2 * WantedLabels ? 4 : 2;
        return scale is null
            ? [(0.5, Scale.Plain(constant))]
            : scale.Ticks(first * step, (first + Colors.Length) * step, every)
                .Select(tick => (Position(tick.Value), tick.Label));
    }

    /// <summary>The place of a value along the colour bar. It is always finite.</summary>
    public double Position(double value)
    {
        double position = step == 0 ? 0.5 : (isLog ? Math.Log10(value) : value) / step - first;
        return double.IsFinite(position) ? position : position > 0 ? Colors.Length : 0;
    }

    public int BandAt(double position) => Math.Clamp((int)position, 0, Colors.Length - 1);

    public SKColor At(double position) => Colors[BandAt(position)];
}
