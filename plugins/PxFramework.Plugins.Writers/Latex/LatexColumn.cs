using System.Text.RegularExpressions;

namespace PxFramework.Plugins.Writers.Latex;

/// <summary>The heading and the digits for one key of a summary.</summary>
internal sealed partial class LatexColumn
{
    private const int UsualDigits = 6, MostDigits = 13;

    private static readonly Dictionary<string, string> Headings = new()
    {
        ["h"] = "$h$",
        ["min"] = @"$\min u$",
        ["max"] = @"$\max u$",
        ["integral"] = @"$\int u$",
        ["energyLower"] = "Lower bound",
        ["energyUpper"] = "Upper bound",
        ["errorL2"] = "$L^2$ error",
        ["errorH1"] = "$H^1$ error",
        ["errorLp"] = "$L^{p(x)}$ error",
        ["errorMax"] = "Max.\\ error",
        ["factorizations"] = "Factorisations",
        ["seconds"] = "Time (s)",
    };

    private readonly string key;

    /// <summary>Enough to tell the column's values apart, even where they vary little around a large one.</summary>
    private readonly int digits;

    public LatexColumn(string key, IEnumerable<object?> cells)
    {
        this.key = key;
        double[] numbers = [.. cells.OfType<double>().Where(double.IsFinite).DefaultIfEmpty()];
        double needed = Math.Ceiling(Math.Log10(numbers.Max(Math.Abs) / (numbers.Max() - numbers.Min()))) + 3;

        // Values that agree in more digits than a solve has differ only by noise.
        digits = needed <= 11 ? (int)Math.Max(needed, UsualDigits) : UsualDigits;
    }

    public string Heading => Headings.GetValueOrDefault(key) ?? key.Split('.', 2) switch
    {
        ["fluxes" or "interiorFluxes", var name] => $"Flux, {LatexText.Escape(name)}",
        ["problem" or "parameters", var name] => Name(name),
        [_] when IsOrder => "Order",
        [{ Length: > 1 }] when key.All(char.IsAsciiLetter) && char.IsLower(key[0]) =>
            char.ToUpperInvariant(key[0]) + Capital().Replace(key[1..], " $0").ToLowerInvariant(),
        _ => Name(key),
    };

    private bool IsOrder => key is "orderL2" or "orderH1" or "orderLp" or "orderMax" or "orderEnergy";

    /// <summary>A bound with the digits that tell it from the other one, rounded outwards.</summary>
    public static string Bound(double lower, double upper, int direction)
    {
        double value = direction < 0 ? lower : upper;
        int digits = BoundRounding.DigitsFor(lower, upper);
        return double.IsFinite(value)
            ? $"${LatexNumber.Significant(BoundRounding.Outwards(value, digits, direction), digits)}$" : "--";
    }

    public string Cell(object? cell) => cell switch
    {
        double number when double.IsFinite(number) => $"${Number(number)}$",
        bool flag => flag ? "yes" : "no",
        string text => LatexText.Escape(text),
        _ => "--",
    };

    public static string Name(string name) =>
        name is [var letter] && char.IsAsciiLetter(letter) ? $"${name}$" : LatexText.Escape(name);

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capital();

    private string Number(double value) => key.Split('.')[0] switch
    {
        "vertices" or "triangles" or "iterations" or "factorizations" or "metAt" => LatexNumber.Whole(value),
        "error" or "errorL2" or "errorH1" or "errorLp" or "errorMax" or "energyError" or "dualityGap" =>
            LatexNumber.Scientific(value, 3),
        "h" => LatexNumber.Significant(value, 3),
        "seconds" => LatexNumber.Decimals(value, value < 1 ? 3 : value < 100 ? 2 : 0),
        "min" or "max" or "integral" or "energy" or "area" or "rigidArea" or "load" or "fluxes" or "interiorFluxes" =>
            LatexNumber.Significant(value, digits),
        _ when IsOrder => LatexNumber.Decimals(value, 2),
        _ => LatexNumber.Short(value, MostDigits),
    };
}
