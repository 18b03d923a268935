using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PxFramework.Plugins.Iteration.Stopping;

internal sealed record CombinationOptions
{
    [Description("The criteria to combine. They may be combinations too.")]
    [Required]
    [Length(1, int.MaxValue)]
    public IStoppingCriterion[] Criteria { get; init; } = [];
}

/// <summary>Asks every member in every iteration, because a member may remember earlier ones.</summary>
internal abstract class Combination(CombinationOptions options, bool needsAll) : IStoppingCriterion
{
    private readonly StopDecision[] decisions = new StopDecision[options.Criteria.Length];

    public StopDecision Check(IterationState state)
    {
        for (int i = 0; i < decisions.Length; i++)
        {
            decisions[i] = options.Criteria[i].Check(state);
        }

        // Giving up comes first: the penalty can overrule "converged", and must not hide a time limit by that.
        if (Array.Find(decisions, decision => decision is { IsStop: true, IsConverged: false }) is { IsStop: true } surrender)
        {
            return surrender;
        }

        return !needsAll ? Array.Find(decisions, decision => decision.IsStop)
            : Array.TrueForAll(decisions, decision => decision.IsStop)
                ? StopDecision.Converged(string.Join(", and ", decisions.Select(decision => decision.Reason)))
            : StopDecision.Continue;
    }
}

internal sealed class AnyCriterion(CombinationOptions options) : Combination(options, needsAll: false);

internal sealed class AllCriterion(CombinationOptions options) : Combination(options, needsAll: true);
