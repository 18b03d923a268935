namespace PxFramework.Plugins.Iteration.Stopping;

/// <summary>|J − previous J| / |J|.</summary>
internal sealed class EnergyChangeCriterion(EnergyToleranceOptions options) : IStoppingCriterion
{
    private double previous = double.NaN;

    public StopDecision Check(IterationState state)
    {
        double change = Math.Abs(state.Energy - previous);
        previous = state.Energy;
        return Threshold.Below("relative change of the energy", change == 0 ? 0 : change / Math.Abs(state.Energy), options.Tolerance);
    }
}
