namespace PxFramework.Plugins.Iteration.Stopping;

/// <summary>The one criterion that bounds an error: that of the energy.</summary>
internal sealed class DualityGapCriterion(EnergyToleranceOptions options) : IStoppingCriterion
{
    public StopDecision Check(IterationState state) => Threshold.Below("duality gap", state.DualityGap, options.Tolerance);
}
