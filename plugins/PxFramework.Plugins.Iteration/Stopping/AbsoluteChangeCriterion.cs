namespace PxFramework.Plugins.Iteration.Stopping;

/// <summary>max |u − previous u|, in the units of u.</summary>
internal sealed class AbsoluteChangeCriterion(ToleranceOptions options) : IStoppingCriterion
{
    public StopDecision Check(IterationState state) => Threshold.Below("absolute change", state.AbsoluteChange, options.Tolerance);
}
