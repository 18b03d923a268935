using System.Globalization;

namespace PxFramework.Plugins.Pictures;

/// <summary>
/// Round values over a range. Very large or small ones share a power of ten, and near-equal ones an offset, so that labels stay
/// short.
/// </summary>
internal sealed class Scale
{
    private readonly double offset;
    private readonly int power;

    public Scale(double least, double most, int steps)
    {
        double rough = (most - least) / steps, unit = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        Step = unit * Array.Find([1, 2, 5, 10], factor => factor * unit >= 0.999 * rough);
        offset = Math.Max(Math.Abs(least), Math.Abs(most)) > 1e4 * Step ? RoundestNear(least, most) : 0;
        int magnitude = (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(least - offset), Math.Abs(most - offset))));
        power = magnitude is < -2 or > 3 ? magnitude : 0;
    }

    public double Step { get; }

    /// <summary>What the labels leave out, to follow an axis's name.</summary>
    public string Suffix => power == 0 && offset == 0
        ? ""
        : $" ({string.Join(' ', new[] { power == 0 ? null : $"×{PowerOfTen(power)}", offset == 0 ? null : Signed(offset) }.OfType<string>())})";

    /// <summary>Whether a range can have a scale. A variation at rounding level counts as none.</summary>
    public static bool Varies(double least, double most) =>
        most - least > Math.Max(1e-12 * Math.Abs(most), 1e-300) && double.IsFinite(most - least);

    public static string PowerOfTen(int power) =>
        "10" + string.Concat(power.ToString(CultureInfo.InvariantCulture).Select(digit => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));

    public static string Plain(double value) => value.ToString("g6", CultureInfo.InvariantCulture).Replace('-', '−');

    /// <summary>Every so many multiples of the step within a range.</summary>
    public IEnumerable<(double Value, string Label)> Ticks(double least, double most, int every = 1)
    {
        double step = every * Step, first = Math.Ceiling(least / step - 1e-6);
        int decimals = Math.Max(0, power - (int)Math.Floor(Math.Log10(step) + 1e-9));
        for (int k = 0; (first + k) * step <= most + 1e-6 * step && k < 100; k++)
        {
            double shown = Math.Round(((first + k) * step - offset) / Math.Pow(10, power), Math.Min(15, decimals));
            yield return ((first + k) * step, (shown == 0 ? 0 : shown).ToString($"F{decimals}", CultureInfo.InvariantCulture).Replace('-', '−'));
        }
    }

    /// <summary>The number with the fewest digits that is within the range's own length of it.</summary>
    private static double RoundestNear(double least, double most)
    {
        double middle = least + (most - least) / 2;
        return Enumerable.Range(1, 17)
            .Select(digits => middle.ToString($"g{digits}", CultureInfo.InvariantCulture))
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture))
            .First(round => Math.Abs(round - middle) <= 1.5 * (most - least));
    }

    private static string Signed(double value) =>
        (value < 0 ? "− " : "+ ") + Math.Abs(value).ToString("g15", CultureInfo.InvariantCulture);
}
