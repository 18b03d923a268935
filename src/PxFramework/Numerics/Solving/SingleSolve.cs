using System.Diagnostics;
using PxFramework.Discretization;
using PxFramework.Fluxes;
using PxFramework.Kernels;
using PxFramework.Steps;
using PxFramework.Threading;
using PxFramework.Verdicts;

namespace PxFramework.Solving;

/// <summary>One solve: discrete problem → loop → verdict → result.</summary>
internal sealed class SingleSolve
{
    /// <summary>The history is allocated beforehand for this many iterations.</summary>
    private const int HistoryCapacity = 1000;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Renumbering numbering;
    private readonly DiscreteProblem problem;
    private readonly Method method;
    private readonly RunResources run;
    private readonly Iterate iterate;
    private readonly BoundaryFluxes fluxes;
    private readonly Diagnosis diagnosis;
    private readonly Referee referee;
    private readonly TimeSpan assembled;

    public SingleSolve(Mesh mesh, Problem equation, Method method, RunResources run)
    {
        this.method = method;
        this.run = run;
        SetUpMemory.AskForHugePages(mesh);
        SetUpMemory.Reclaim(mesh);
        numbering = method.Penalty.AllowsRenumbering ? MeshMemory.Of(mesh).Renumbering : Renumbering.None(mesh);
        problem = new DiscreteProblem(numbering.Sorted, equation, run, method.DefaultLaw);
        SetUpMemory.Reclaim(mesh);
        iterate = new Iterate(problem, numbering, method, run);
        fluxes = new BoundaryFluxes(problem, iterate.Units, iterate.Triangles, iterate.U, iterate.Balance, iterate.System);
        diagnosis = new Diagnosis(
            iterate.Triangles, problem.Coefficients.P, method.RootFinder, iterate.System, method.Labels);
        var limits = new LoadLimits(problem, iterate.Units, iterate.Triangles, iterate.U);
        var progress = new ProgressWatch(method.Penalty.Adapts);
        referee = new Referee(State, iterate.U, NewStopCheck(), progress, limits, diagnosis, method.MaxIterations);
        assembled = clock.Elapsed;
    }

    public IterateView State => iterate.State;

    /// <summary>The part of the triangles' time that steps 2 and 3 have taken.</summary>
    public TimeSpan Splitting => iterate.Splitting;

    public static Solution Solve(
        Mesh mesh, Problem problem, Method method, RunResources run, Action<IterationState>? observer = null) =>
        new SingleSolve(mesh, problem, method, run).Solve(observer);

    /// <summary>A check for one more criterion that watches the run.</summary>
    public StopCheck NewStopCheck() => new(State, iterate.U, method.Penalty, iterate.ForPenalty, fluxes.AreSettled);

    /// <summary>A verdict with its cause and remedy, for a criterion that only watches.</summary>
    public Verdict Explain(Verdict verdict) =>
        verdict.Ending == Ending.StoppedEarly ? verdict with { Reason = diagnosis.Explain(verdict, canSolve: true) } : verdict;

    /// <summary>Runs the loop to its verdict.</summary>
    public Verdict Iterate(Action<IterationState> observe)
    {
        try
        {
            return referee.Close(new DecompositionCoordination(method, iterate, referee, observe).Run());
        }
        catch (OperationCanceledException) when (run.Cancellation.IsCancellationRequested && State.Iteration > 0)
        {
            return referee.Close(new Verdict(Ending.Interrupted, "the run was interrupted"));
        }
        catch (OutOfRangeException)
        {
            return referee.Close(new Verdict(Ending.Diverged, "the iteration left the range of a double"));
        }
    }

    /// <summary>
    /// The time of each phase so far. <c>triangles</c> is all of the iteration that is not in the linear solver.
    /// </summary>
    public OrderedDictionary<string, double> Phases()
    {
        StepSystem system = iterate.System;
        return new()
        {
            ["assemble"] = assembled.TotalSeconds,
            ["analyze"] = system.Analyzing.TotalSeconds,
            ["factorize"] = system.Factorizing.TotalSeconds,
            ["linearSolve"] = system.Solving.TotalSeconds,
            ["triangles"] = (clock.Elapsed - assembled - system.Analyzing - system.Factorizing - system.Solving)
                .TotalSeconds,
        };
    }

    private Solution Solve(Action<IterationState>? observer)
    {
        var history = new List<IterationRecord>(Math.Min(method.MaxIterations, HistoryCapacity));
        Verdict verdict = Iterate(state =>
        {
            history.Add(Record(state));
            observer?.Invoke(state);
        });
        OrderedDictionary<string, double> seconds = Phases();
        TimeSpan iterated = clock.Elapsed;
        var reader = new SolutionReader(numbering, problem, iterate, fluxes, run) { RestoredGap = referee.RestoredGap };
        Solution solution = reader.Read(verdict, method, history);
        seconds["measure"] = (clock.Elapsed - iterated - reader.Certifying).TotalSeconds;
        if (method.Certify)
        {
            seconds["certify"] = reader.Certifying.TotalSeconds;
        }

        solution.Seconds = seconds;
        return solution;
    }

    private IterationRecord Record(IterationState state) => new()
    {
        Iteration = state.Iteration,
        Factorizations = state.Factorizations,
        Seconds = state.Elapsed.TotalSeconds,
        RelativeChange = state.RelativeChange,
        Energy = method.RecordEnergy ? state.Energy : double.NaN,
        DualityGap = method.RecordEnergy ? state.DualityGap : double.NaN,
    };
}
