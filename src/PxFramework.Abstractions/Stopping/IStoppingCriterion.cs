namespace PxFramework;

/// <summary>Decides when the iteration stops, and gives the reason. Section <c>stopping</c>.</summary>
public interface IStoppingCriterion
{
    /// <summary>Called once in every iteration, after step 1.</summary>
    /// <remarks>It may be called again after it has said "converged", because the penalty can ask for more iterations.</remarks>
    StopDecision Check(IterationState state);
}
