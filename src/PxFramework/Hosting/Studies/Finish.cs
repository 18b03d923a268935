using PxFramework.Configuration;
using PxFramework.Output;
using PxFramework.Verdicts;

namespace PxFramework.Studies;

/// <summary>Where one variant of a comparison ended.</summary>
internal sealed record Finish(
    string Name, double? Tolerance, int Iterations, int Factorizations, double Seconds, double Error, double? ExactError, Verdict Verdict)
{
    public static readonly string[] Columns = ["name", "metAt", "iterations", "factorizations", "seconds", "error", "errorMax", "verdict"];

    /// <summary>A stop is far too early if its error is above this many tolerances, held between the default's accuracy and 5%.</summary>
    private const double EarlyFactor = 100, Accurate = 1e-6, Useless = 0.05;

    /// <summary>Stands in for the tolerance of a criterion that has none.</summary>
    private const double UsualTolerance = 1e-5;

    /// <summary>The iteration in which the criterion first asked to stop, or null if it never did.</summary>
    public int? MetAt { get; init; }

    /// <summary>The seconds of each phase: before the loop, in the linear solver, and in steps 2 and 3.</summary>
    public IReadOnlyDictionary<string, double> Phases { get; init; } = new Dictionary<string, double>();

    public IReadOnlyDictionary<string, long> Counts { get; init; } = new Dictionary<string, long>();

    public bool IsTooEarly => MetAt is not null && !(Error <= Math.Clamp(EarlyFactor * (Tolerance ?? UsualTolerance), Accurate, Useless));

    public static double? ToleranceOf(Section resolved) =>
        (resolved["stopping"] as Section)?["tolerance"] is Scalar { Kind: System.Text.Json.JsonTokenType.Number } number
            ? double.Parse(number.Text, System.Globalization.CultureInfo.InvariantCulture)
            : null;

    public Section ToRow() => new()
    {
        ["name"] = Scalar.Of(Name),
        ["tolerance"] = Scalar.Of(Tolerance ?? double.NaN),
        ["metAt"] = Scalar.Of(MetAt ?? double.NaN),
        ["iterations"] = Scalar.Of(Iterations),
        ["factorizations"] = Scalar.Of(Factorizations),
        ["seconds"] = Scalar.Of(Seconds),
        ["error"] = Scalar.Of(Error),
        ["errorMax"] = ExactError is { } error ? Scalar.Of(error) : null,
        ["converged"] = Scalar.Of(Verdict.IsConverged),
        ["tooEarly"] = Scalar.Of(IsTooEarly),
        ["verdict"] = Scalar.Of(
            (MetAt is null ? "never met" : Verdict.IsConverged ? "converged" : "not converged") + (IsTooEarly ? ", TOO EARLY" : "")),
        ["reason"] = Scalar.Of(Verdict.Reason),
        ["phases"] = Summary.Figures(Phases),
        ["counts"] = Summary.Figures(Counts.Select(count => KeyValuePair.Create(count.Key, (double)count.Value))),
    };
}
