using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework;

namespace MyPlugin;

/// <summary>The keys of the component's section, with their defaults. px checks them and lists them.</summary>
public sealed record SteadyOptions
{
    [Description("The relative change that counts as small.")]
    [Range(0.0, 1.0, MinimumIsExclusive = true)]
    public double Tolerance { get; init; } = 1e-8;

    [Description("How many small changes in a row are needed.")]
    [Range(1, 100)]
    public int Times { get; init; } = 3;
}

/// <summary>Each solve gets its own instance, so it may keep state.</summary>
public sealed class SteadyCriterion(SteadyOptions options) : IStoppingCriterion
{
    private int inARow;

    public StopDecision Check(IterationState state)
    {
        inARow = state.RelativeChange < options.Tolerance ? inARow + 1 : 0;
        return inARow >= options.Times
            ? StopDecision.Converged($"the change was small {inARow} times in a row")
            : StopDecision.Continue;
    }
}
