using static System.FormattableString;

namespace PxFramework.Problems;

/// <summary>The values that a field may take: finite, and within bounds.</summary>
internal sealed record Requirement(double Above, string Wording, double Most = double.MaxValue)
{
    public static readonly Requirement Finite = new(double.NegativeInfinity, "a finite number");
    public static readonly Requirement Exponent = new(Math.BitDecrement(1), "1 or greater", Most: 1e6);
    public static readonly Requirement Positive = new(0, "greater than 0");
    public static readonly Requirement NonNegative = new(-double.Epsilon, "0 or greater");

    public bool Admits(double value) => value > Above && value <= Most;

    public string Complaint(string key, double value, string? place) =>
        Invariant($"{key} is {value:G6}{(place is null ? "" : " at " + place)}; it must be {(!double.IsFinite(value) ? Finite.Wording : value > Most ? Invariant($"at most {Most}") : Wording)}.");
}
