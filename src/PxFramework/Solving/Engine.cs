using System.Diagnostics;
using PxFramework.Discretization;

namespace PxFramework.Solving;

/// <summary>One solve: mesh and problem → discrete problem → loop → result.</summary>
internal static class Engine
{
    /// <summary>The history is allocated beforehand for this many iterations.</summary>
    private const int HistoryCapacity = Method.DefaultMaxIterations;

    public static Solution Solve(Mesh mesh, Problem problem, Method method, Run run, Action<IterationState>? observer = null)
    {
        var clock = Stopwatch.StartNew();
        var iterate = new Iterate(new DiscreteProblem(mesh, problem), method, run);
        var history = new List<IterationRecord>(Math.Min(method.MaxIterations, HistoryCapacity));
        TimeSpan assembled = clock.Elapsed;
        StopDecision verdict = Iterate(method, iterate, state =>
        {
            history.Add(Record(state, method.RecordEnergy));
            observer?.Invoke(state);
        });
        TimeSpan iterated = clock.Elapsed;

        (DiscreteProblem discrete, LinearStep linear, double[] u) = (iterate.Problem, iterate.Linear, iterate.State.RealValues);
        if (!double.IsFinite(iterate.State.Energy) && verdict.IsConverged)
        {
            run.Warn("The energy is beyond the range of a double, so it is not reported. u is not affected.");
        }

        var fluxes = new BoundaryFluxes(iterate);
        return new Solution(mesh, u, discrete.P)
        {
            Converged = verdict.IsConverged,
            Reason = verdict.Reason!,
            Iterations = iterate.Iterations,
            Factorizations = iterate.Factorizations,
            Energy = iterate.State.Energy,
            DualityGap = iterate.State.DualityGap,
            Integral = discrete.Geometry.Integrate(u),
            BoundaryFluxes = fluxes.ByName(),
            Load = fluxes.Load,
            Flux = (iterate.Triangles.SigX, iterate.Triangles.SigY, iterate.Units.FluxPower),
            Exact = discrete.Exact?.Values,
            Errors = run.Cancellation.IsCancellationRequested && !verdict.IsConverged
                ? null
                : discrete.Exact?.Measure(discrete.Geometry, discrete.P, u),
            History = history,
            Warnings = run.Warnings,
            Seconds = new OrderedDictionary<string, double>
            {
                ["assemble"] = assembled.TotalSeconds,
                ["analyze"] = linear.Analyzing.TotalSeconds,
                ["factorize"] = linear.Factorizing.TotalSeconds,
                ["linearSolve"] = linear.Solving.TotalSeconds,
                ["triangles"] = (iterated - assembled - linear.Analyzing - linear.Factorizing - linear.Solving).TotalSeconds,
                ["measure"] = (clock.Elapsed - iterated).TotalSeconds,
            },
        };
    }

    /// <summary>Runs the loop, and gives the verdict on where it ended.</summary>
    public static StopDecision Iterate(Method method, Iterate iterate, Action<IterationState> observe)
    {
        try
        {
            return Verdict.Review(new DecompositionCoordination(method, iterate, observe).Run(), iterate);
        }
        catch (OperationCanceledException) when (iterate.Run.Cancellation.IsCancellationRequested && iterate.Iterations > 0)
        {
            return StopDecision.GiveUp("the run was interrupted");
        }
        catch (OutOfRangeException)
        {
            return StopDecision.GiveUp("the fluxes span more decades than a double holds; use a smaller p or smoother data, and the default penalty");
        }
    }

    private static IterationRecord Record(IterationState state, bool withEnergy) => new()
    {
        Iteration = state.Iteration,
        Factorizations = state.Factorizations,
        Seconds = state.Elapsed.TotalSeconds,
        RelativeChange = state.RelativeChange,
        Energy = withEnergy ? state.Energy : double.NaN,
        DualityGap = withEnergy ? state.DualityGap : double.NaN,
    };
}
