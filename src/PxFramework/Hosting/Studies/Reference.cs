using PxFramework.Discretization;
using PxFramework.Running;
using PxFramework.Solving;
using PxFramework.Threading;

namespace PxFramework.Studies;

/// <summary>The discrete solution, as nearly as the default method can find it.</summary>
internal sealed class Reference
{
    private readonly double size;

    public Reference(LoadedConfig loaded, PreparedSolve problem, RunResources run)
    {
        using PreparedSolve defaults = loaded.PrepareWith(
            ComponentAssembler.MethodKeys.Concat(ComponentAssembler.BoundKeys)
                .Select(key => (key, (Configuration.Setting?)null)));
        Solution = SingleSolve.Solve(
            problem.Mesher.Create(run), problem.LoadProblem(run), defaults.Method with { Stopping = new UntilRounding() }, run);
        run.Cancellation.ThrowIfCancellationRequested();
        size = Vectors.MaxAbs(Solution.Values);
    }

    public Solution Solution { get; }

    /// <summary>The relative distance in the maximum norm.</summary>
    public double ErrorOf(ReadOnlySpan<double> values) => Vectors.Ratio(Vectors.MaxDistance(values, Solution.Values), size);

    /// <summary>The largest distance from the exact solution at a vertex, if there is one.</summary>
    public double? ExactErrorOf(ReadOnlySpan<double> values) => Solution.Exact is { } exact ? Vectors.MaxDistance(values, exact) : null;

    /// <summary>Stops at rounding level, or when a change that is already tiny has stopped falling.</summary>
    internal sealed class UntilRounding : IStoppingCriterion
    {
        private const double Rounding = 1e-14, Tiny = 1e-9;
        private const int Patience = 30;

        private (double Change, int Iteration) best = (double.PositiveInfinity, 0);

        public StopDecision Check(IterationState state)
        {
            best = state.RelativeChange < best.Change / 2 ? (state.RelativeChange, state.Iteration) : best;
            return state.RelativeChange < Rounding || (state.RelativeChange < Tiny && state.Iteration > best.Iteration + Patience)
                ? StopDecision.Converged("the change has reached rounding level")
                : StopDecision.Continue;
        }
    }
}
