using System.Diagnostics;
using PxFramework.Certification;
using PxFramework.Discretization;
using PxFramework.Fluxes;
using PxFramework.Verdicts;

namespace PxFramework.Solving;

/// <summary>One solve: discrete problem → loop → verdict → result.</summary>
internal sealed class Engine
{
    /// <summary>The history is allocated beforehand for this many iterations.</summary>
    private const int HistoryCapacity = 1000;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Renumbering numbering;
    private readonly DiscreteProblem problem;
    private readonly Method method;
    private readonly Run run;
    private readonly Iterate iterate;
    private readonly BoundaryFluxes fluxes;
    private readonly Diagnosis diagnosis;
    private readonly Referee referee;

    public Engine(Mesh mesh, Problem equation, Method method, Run run)
    {
        this.method = method;
        this.run = run;
        SetUpMemory.AskForHugePages(mesh);
        SetUpMemory.Reclaim(mesh);
        numbering = method.Penalty.AllowsRenumbering ? Renumbering.IfScattered(mesh) : Renumbering.None(mesh);
        problem = new DiscreteProblem(numbering.Sorted, equation, run, method.DefaultLaw);
        SetUpMemory.Reclaim(mesh);
        iterate = new Iterate(problem, numbering, method, run);
        fluxes = new BoundaryFluxes(problem, iterate.Units, iterate.Triangles, iterate.U, iterate.Balance, iterate.System);
        diagnosis = new Diagnosis(iterate.Triangles, problem.Coefficients.P, method.RootFinder, iterate.System, method.Labels);
        var limits = new LoadLimits(problem, iterate.Units, iterate.Triangles, iterate.U);
        var progress = new ProgressWatch(method.Penalty.Adapts);
        referee = new Referee(State, iterate.U, NewStopCheck(), progress, limits, diagnosis, method.MaxIterations);
    }

    public IterateView State => iterate.State;

    public static Solution Solve(Mesh mesh, Problem problem, Method method, Run run, Action<IterationState>? observer = null) =>
        new Engine(mesh, problem, method, run).Solve(observer);

    /// <summary>A check for one more criterion that watches the run.</summary>
    public StopCheck NewStopCheck() => new(State, iterate.U, method.Penalty, iterate.ForPenalty, fluxes.AreResolved);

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

    private Solution Solve(Action<IterationState>? observer)
    {
        var history = new List<IterationRecord>(Math.Min(method.MaxIterations, HistoryCapacity));
        TimeSpan assembled = clock.Elapsed;
        Verdict verdict = Iterate(state =>
        {
            history.Add(Record(state));
            observer?.Invoke(state);
        });
        TimeSpan iterated = clock.Elapsed;
        (TimeSpan analyzing, TimeSpan factorizing, TimeSpan solving) =
            (iterate.System.Analyzing, iterate.System.Factorizing, iterate.System.Solving);

        // The last σ is in balance, which the law's flux for an earlier u is not.
        (double[], double[]) balanced = (iterate.Triangles.SigX, iterate.Triangles.SigY);
        if (referee.RestoredGap is not null)
        {
            bool isKept = method.Certify && verdict.Ending != Ending.Diverged;
            balanced = isKept ? ([.. iterate.Triangles.SigX], [.. iterate.Triangles.SigY]) : balanced;
            LawFlux.Adopt(problem.Geometry, iterate.Triangles, iterate.U.Offsets);
        }

        if (verdict.IsOutsideReason)
        {
            run.Warn($"{verdict.Distance}.");
        }

        if (!double.IsFinite(State.Energy) && verdict.IsConverged)
        {
            run.Warn("The energy is beyond the range of a double, so it is not reported. u is not affected.");
        }

        double[] u = State.RealValues;
        bool isInterrupted = run.Cancellation.IsCancellationRequested;
        var rigid = Rigidity.Find(iterate.Triangles, iterate.ForPenalty.TypicalGradient);
        FluxReport report = fluxes.Report(u, refine: verdict.IsConverged && !isInterrupted);
        if (verdict.IsConverged)
        {
            report.Warn(run, rigid?.Triangles);
        }

        TimeSpan reported = clock.Elapsed;
        EnergyBounds? bounds = method.Certify ? Certify(verdict, u, balanced) : null;
        TimeSpan certifying = clock.Elapsed - reported;
        var solution = new Solution(numbering.Given, State.GivenValues, ExponentsOf(problem.Coefficients.P, numbering))
        {
            Converged = verdict.IsConverged,
            HasStalled = verdict.Ending == Ending.Stalled,
            Reason = verdict.FullReason,
            Iterations = State.Iteration,
            Factorizations = State.Factorizations,
            Energy = State.Energy,
            DualityGap = referee.RestoredGap ?? State.DualityGap,
            Bounds = bounds,
            Integral = problem.Geometry.Integrate(u),
            BoundaryFluxes = report.ByName,
            InteriorFluxes = new InteriorFluxes(problem, iterate.Units, iterate.Triangles, u).ByName(),
            UnresolvedFluxes = report.UnresolvedNames,
            Unresolved = numbering.RestoreTriangles(report.UnresolvedTriangles),
            Rigid = numbering.RestoreTriangles(rigid?.Triangles),
            RigidArea = rigid?.Area,
            Load = report.Load,
            Flux = (
                numbering.RestoreTriangles(iterate.Triangles.SigX, iterate.Balance.Force1),
                numbering.RestoreTriangles(iterate.Triangles.SigY, iterate.Balance.Force2),
                iterate.Units.FluxPower),
            Exact = problem.Exact is { } exact ? numbering.RestoreVertices(exact.Values) : null,
            Errors = isInterrupted && !verdict.IsConverged ? null : problem.Exact?.Measure(problem.Geometry, problem.P, u),
            History = history,
            Warnings = run.Warnings,
            Seconds = new OrderedDictionary<string, double>
            {
                ["assemble"] = assembled.TotalSeconds,
                ["analyze"] = analyzing.TotalSeconds,
                ["factorize"] = factorizing.TotalSeconds,
                ["linearSolve"] = solving.TotalSeconds,
                ["triangles"] = (iterated - assembled - analyzing - factorizing - solving).TotalSeconds,
                ["measure"] = (clock.Elapsed - iterated - certifying).TotalSeconds,
            },
        };
        if (bounds is not null)
        {
            solution.Seconds = new OrderedDictionary<string, double>(solution.Seconds) { ["certify"] = certifying.TotalSeconds };
        }

        return solution;
    }

    private EnergyBounds Certify(Verdict verdict, double[] u, (double[] X, double[] Y) balanced)
    {
        try
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var solved = new Approximation(problem, iterate.Units, iterate.Triangles, iterate.U.Offsets, u) { Sigma = balanced };
            return verdict.Ending is Ending.NoSolution or Ending.OutOfRange
                ? Certifier.None(verdict.Ending == Ending.NoSolution ? "the energy has no least value" : "u is out of range")
                : new Certifier(solved, run) { CountsUnknownCurves = method.Adapt is null }
                    .Run(State.Energy, State.Iteration, shares => numbering.RestoreTriangles(shares));
        }
        catch (OperationCanceledException) when (run.Cancellation.IsCancellationRequested)
        {
            return Certifier.None("the run was interrupted");
        }
    }

    /// <summary>A constant is spread over the triangles only if it is read.</summary>
    private static Lazy<double[]> ExponentsOf(Coefficient exponent, Renumbering numbering)
    {
        int count = numbering.Given.TriangleCount;
        return exponent.Field.Constant is { } constant
            ? new(() => [.. Enumerable.Repeat(constant, count)])
            : new(numbering.RestoreTriangles(exponent.Values));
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
