namespace PxFramework.Plugins.Iteration.Stopping;

/// <summary>The paper's criterion: |u − previous u| / |previous u|.</summary>
internal sealed class RelativeErrorCriterion(ToleranceOptions options) : IStoppingCriterion
{
    public StopDecision Check(IterationState state) => Threshold.Below("relative change", state.RelativeChange, options.Tolerance);
}
