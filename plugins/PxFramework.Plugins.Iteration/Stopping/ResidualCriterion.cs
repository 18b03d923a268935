namespace PxFramework.Plugins.Iteration.Stopping;

/// <summary>The primal and the dual residual. A large penalty makes the first small, and a small one the second, so both must be.</summary>
internal sealed class ResidualCriterion(ToleranceOptions options) : IStoppingCriterion
{
    public StopDecision Check(IterationState state) =>
        Threshold.Below("larger of the primal and dual residuals", Math.Max(state.PrimalResidual, state.DualResidual), options.Tolerance);
}
