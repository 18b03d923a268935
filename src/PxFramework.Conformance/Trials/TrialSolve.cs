using PxFramework.Solving;
using PxFramework.Steps;
using PxFramework.Threading;

namespace PxFramework.Conformance;

/// <summary>The host's own loop on a small, mild problem, with plain components in the places not under test.</summary>
internal sealed record TrialSolve(string Name, Problem Problem)
{
    private const int Cells = 7;

    public static TrialSolve Power => new("the power law", new Problem
    {
        P = Solver.CreateField("1.6 + 1.5 * x"),
        F = 1,
        G = Solver.CreateField("x + y^2 / 2"),
    });

    public int Threads { get; init; } = 1;

    public int MaxIterations { get; init; } = 2000;

    public Action<IterationState>? Observer { get; init; }

    private static TrialSolve Other => new("the flux t + t³", new Problem
    {
        Law = ILaw.FromFlux(t => t + t * t * t),
        F = 4,
        G = Solver.CreateField("x - y"),
    });

    /// <summary>Checks that a component leads to the solution, and in the same way each time.</summary>
    /// <param name="solve">Runs a trial with a fresh component.</param>
    /// <param name="remedy">What to look at if it does not converge.</param>
    public static void CheckConvergence(Func<TrialSolve, Solution> solve, string remedy)
    {
        Check(Power);
        try
        {
            Check(Other);
        }
        catch (PowerLawException)
        {
            // It reads p or log a. That is allowed: the host refuses it by name with any other law.
        }

        void Check(TrialSolve trial)
        {
            Solution first = solve(trial);
            ContractException.Unless(
                first.Converged,
                $"With {trial.Name}, the run has not converged in {first.Iterations} iterations. {remedy}");
            ContractException.Unless(
                first.Values.SequenceEqual(solve(trial with { Threads = 2 }).Values),
                $"Two runs differ. Seed any randomness, keep no static state, and do not depend on the thread count.");
        }
    }

    public Solution Run(IPenalty penalty, IAccelerator accelerator)
    {
        using var run = new RunResources(Threads);
        var method = new Method(new DenseSolver(), new PlainRootFinder(), new ClosedGap(), penalty, accelerator)
        {
            MaxIterations = MaxIterations,
            RecordEnergy = true,
        };
        return SingleSolve.Solve(UnitSquare.Of(Cells), Problem, method, run, Observer);
    }

    /// <summary>The gap bounds the error whatever the components do, so no reference solution is needed.</summary>
    private sealed class ClosedGap : IStoppingCriterion
    {
        public StopDecision Check(IterationState state) => state.RelativeChange < 1e-7 && state.DualityGap < 1e-11
            ? StopDecision.Converged("the duality gap has closed")
            : StopDecision.Continue;
    }
}
