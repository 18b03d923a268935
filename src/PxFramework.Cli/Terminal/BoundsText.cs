namespace PxFramework.Cli.Terminal;

/// <summary>Bounds in plain words.</summary>
internal static class BoundsText
{
    public static IEnumerable<(string Label, string Text)> Rows(EnergyBounds bounds)
    {
        string verb = bounds.IsGuaranteed ? "is" : "is probably";
        yield return ("bounds", double.IsFinite(bounds.Lower) || double.IsFinite(bounds.Upper)
            ? $"the true energy {verb} {Range(bounds.Lower, bounds.Upper)}"
            : "none");
        foreach (Bracket bracket in bounds.Brackets)
        {
            yield return ("", $"{bracket.Meaning} {verb} {Range(bracket.Lower, bracket.Upper)}");
        }

        if (double.IsFinite(bounds.Upper - bounds.Lower))
        {
            yield return ("", $"energy error {bounds.Error:0.0e+0}, {(bounds.IsGuaranteed ? "guaranteed" : "estimated")}");
        }

        foreach (string reason in bounds.Reasons)
        {
            yield return ("", reason);
        }
    }

    /// <summary>With the digits that tell the ends apart, each rounded outwards, so that what is printed is a bound too.</summary>
    public static string Range(double lower, double upper)
    {
        double size = Math.Max(Math.Abs(lower), Math.Abs(upper)), needed = Math.Ceiling(Math.Log10(size / (upper - lower))) + 2;
        int digits = double.IsFinite(needed) ? (int)Math.Clamp(needed, 3, 13) : 6;
        return (double.IsFinite(lower), double.IsFinite(upper)) switch
        {
            (true, true) => $"between {Outwards(lower, digits, -1)} and {Outwards(upper, digits, 1)}",
            (true, false) => $"above {Outwards(lower, digits, -1)}",
            (false, true) => $"below {Outwards(upper, digits, 1)}",
            _ => "unbounded",
        };
    }

    private static string Outwards(double value, int digits, int direction)
    {
        string nearest = value.ToString($"g{digits}", null);
        double shown = double.Parse(nearest, null), unit = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - digits);
        return direction * (shown - value) >= 0 ? nearest : (shown + direction * unit).ToString($"g{digits}", null);
    }
}
