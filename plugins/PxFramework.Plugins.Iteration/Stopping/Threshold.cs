namespace PxFramework.Plugins.Iteration.Stopping;

/// <summary>The decision of every criterion that compares one number with a tolerance.</summary>
internal static class Threshold
{
    /// <summary>NaN is not below anything.</summary>
    public static StopDecision Below(string measure, double value, double tolerance) => value < tolerance
        ? StopDecision.Converged(FormattableString.Invariant($"the {measure} {value:0.0e+0} is below {tolerance:0.###e+0}"))
        : StopDecision.Continue;
}
