namespace PxFramework.Cli.Terminal;

/// <summary>Bounds in plain words.</summary>
internal static class BoundsText
{
    public static IEnumerable<(string Label, string Text)> Rows(EnergyBounds bounds)
    {
        string verb = bounds.IsGuaranteed ? "is" : "is probably";
        yield return ("bounds", double.IsFinite(bounds.Lower) || double.IsFinite(bounds.Upper)
            ? $"the true energy {verb} {Ranges.Text(bounds.Lower, bounds.Upper)}"
            : "none");
        foreach (Bracket bracket in bounds.Brackets)
        {
            yield return ("", $"{bracket.Meaning} {verb} {Ranges.Text(bracket.Lower, bracket.Upper)}");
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
}
