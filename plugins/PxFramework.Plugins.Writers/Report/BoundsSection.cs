using System.Globalization;
using static System.FormattableString;
using static System.Net.WebUtility;

namespace PxFramework.Plugins.Writers.Report;

/// <summary>The bounds in plain words, as HTML.</summary>
internal static class BoundsSection
{
    public static string Of(Solution solution) => solution.Bounds is { } bounds
        ? $"""
            <h2>Bounds</h2>
            <div id="bounds" class="{(bounds.IsGuaranteed ? "guaranteed" : "estimated")}">
            <p>{Standing(bounds)}</p>
            {List(bounds.Reasons)}
            </div>
            {List(Statements(solution, bounds))}
            """
        : "";

    private static string Standing(EnergyBounds bounds) =>
        bounds.IsGuaranteed ? "<strong>Guaranteed:</strong> these bounds on the true solution are proved, up to rounding."
        : double.IsFinite(
            bounds.Upper - bounds.Lower) ? "<strong>Estimated:</strong> these bounds are not proved, because of the"
        : "<strong>Incomplete:</strong> at least one bound on the true energy is missing.";

    private static string List(IEnumerable<string> items) =>
        string.Concat(
            items.Select(item => $"<li>{HtmlEncode(item)}</li>")) is { Length: > 0 } html ? $"<ul>{html}</ul>" : "";

    private static IEnumerable<string> Statements(Solution solution, EnergyBounds bounds)
    {
        string verb = bounds.IsGuaranteed ? "is" : "is estimated to be";
        if (double.IsFinite(bounds.Lower) || double.IsFinite(bounds.Upper))
        {
            yield return $"The true energy {verb} {Range(bounds.Lower, bounds.Upper)}.";
        }

        foreach (Bracket bracket in bounds.Brackets)
        {
            // A comma in the meaning opens an aside, which has to be closed.
            string subject = bracket.Meaning + (bracket.Meaning.Contains(',', StringComparison.Ordinal) ? "," : "");
            yield return $"{char.ToUpperInvariant(subject[0])}{subject[1..]} {verb} {Range(bracket.Lower, bracket.Upper)}.";
        }

        if (double.IsFinite(bounds.Error))
        {
            yield return Invariant(
                $"The energy error is {bounds.Error:0.0e+0}: the distance between the bounds, over ∫ σ·∇u.");
        }

        if (solution.Adaptation is [var first, .., var last])
        {
            int times = solution.Adaptation.Count - 1;
            string often = times == 1 ? "once" : Invariant($"{times} times");
            yield return Invariant(
                $"The mesh was refined {often}, from {first.Vertices:N0} to {last.Vertices:N0} vertices.");
        }
    }

    /// <summary>
    /// With the digits that tell the ends apart, each rounded outwards, so that what is shown is a bound too.
    /// </summary>
    private static string Range(double lower, double upper)
    {
        int digits = BoundRounding.DigitsFor(lower, upper);
        return (double.IsFinite(lower), double.IsFinite(upper)) switch
        {
            (true, true) => $"between {Outwards(lower, digits, -1)} and {Outwards(upper, digits, 1)}",
            (true, false) => $"above {Outwards(lower, digits, -1)}",
            (false, true) => $"below {Outwards(upper, digits, 1)}",
            _ => "unbounded",
        };
    }

    private static string Outwards(double value, int digits, int direction) =>
        BoundRounding.Outwards(value, digits, direction).ToString(Invariant($"g{digits}"), CultureInfo.InvariantCulture);
}
