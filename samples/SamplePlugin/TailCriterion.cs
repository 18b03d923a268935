using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace SamplePlugin;

public sealed record TailOptions
{
    [Description("Stop when the estimated relative error falls below this.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true)]
    public double Tolerance { get; init; } = 1e-7;
}

/// <summary>If each change is ρ times the last, this one and all that follow add up to change / (1 − ρ).</summary>
public sealed class TailCriterion(TailOptions options) : IStoppingCriterion
{
    private double previous = double.PositiveInfinity;

    public StopDecision Check(IterationState state)
    {
        double change = state.RelativeChange;
        double rate = change == 0 ? 0 : change / previous;
        previous = change;
        return change < options.Tolerance * (1 - rate)
            ? StopDecision.Converged("the changes still to come are below the tolerance")
            : StopDecision.Continue;
    }
}
