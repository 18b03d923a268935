using System.Diagnostics;
using PxFramework.Solving;
using PxFramework.Steps;
using PxFramework.Threading;
using PxFramework.Verdicts;

namespace PxFramework.Studies;

/// <summary>A criterion in a <see cref="Race"/>. Those of one type share the quantities that they read.</summary>
internal sealed class Contender(string name, string type, double? tolerance, IStoppingCriterion criterion)
{
    public string Name => name;

    public string Type => type;

    public double? Tolerance => tolerance;

    public IStoppingCriterion Criterion => criterion;

    public int? MetAt { get; set; }

    /// <summary>The time of its own checks.</summary>
    public TimeSpan Spent { get; set; }

    public Finish? Finish { get; set; }

    public Exception? Error { get; set; }

    public bool IsRunning => Finish is null && Error is null;
}

/// <summary>
/// Lets many criteria watch one run, and notes where a solve with each would have ended. No criterion affects the iterates,
/// so that is the same as a run for each. Each is charged the iteration's time and that of its own checks.
/// </summary>
internal sealed class Race(Method method, Reference reference, IReadOnlyList<Contender> contenders) : IStoppingCriterion
{
    /// <summary>The run goes on this long after it has reached rounding level.</summary>
    private const int Afterwards = 20;

    private readonly Reference.UntilRounding rounding = new();
    private readonly List<(double, double, double)> errors = [];
    private readonly Dictionary<Contender, StopCheck> checks = [];
    private SingleSolve solve = null!;
    private TimeSpan overhead;
    private double solvingAtArrival, solvingAfterChecks, solvingInChecks;
    private int atRounding;

    /// <summary>Returns the time and the true error of each iteration.</summary>
    public IReadOnlyList<(double Iteration, double Seconds, double Error)> Run(
        Problem problem, RunResources run, Action<IterationState> observer)
    {
        var clock = Stopwatch.StartNew();
        solve = new SingleSolve(reference.Solution.Mesh, problem, method with { Stopping = this }, run);
        overhead = solve.State.Elapsed - clock.Elapsed;
        Verdict end = solve.Iterate(observer);
        foreach (Contender contender in contenders.Where(contender => contender.IsRunning))
        {
            Record(contender, end, solve.State.Elapsed - overhead);
        }

        return errors;
    }

    public StopDecision Check(IterationState state)
    {
        TimeSpan arrival = state.Elapsed;
        solvingInChecks += solvingAfterChecks - solvingAtArrival;
        solvingAtArrival = solve.Phases()["linearSolve"];
        errors.Add((state.Iteration, (arrival - overhead).TotalSeconds, reference.ErrorOf(state.Values)));
        foreach (IGrouping<string, Contender> type in contenders.Where(contender => contender.IsRunning)
            .GroupBy(contender => contender.Type))
        {
            solve.State.Forget();
            TimeSpan start = state.Elapsed;
            Verdict?[] verdicts = [.. type.Select(Ask)];
            TimeSpan spent = state.Elapsed - start;
            foreach ((Contender contender, Verdict? verdict) in type.Zip(verdicts))
            {
                contender.Spent += spent;
                if (verdict is not null)
                {
                    Record(contender, solve.Explain(verdict), arrival - overhead);
                }
            }
        }

        solvingAfterChecks = solve.Phases()["linearSolve"];
        overhead += state.Elapsed - arrival;
        atRounding += rounding.Check(state).IsStop ? 1 : 0;
        return atRounding > Afterwards || !contenders.Any(contender => contender.IsRunning)
            ? StopDecision.GiveUp("the iteration stopped changing before the criterion was met")
            : StopDecision.Continue;
    }

    private Verdict? Ask(Contender contender)
    {
        try
        {
            StopDecision decision = contender.Criterion.Check(solve.State);
            contender.MetAt ??= decision.IsStop ? solve.State.Iteration : null;
            StopCheck check = checks[contender] = checks.GetValueOrDefault(contender) ?? solve.NewStopCheck();
            return check.Weigh(decision);
        }
        catch (Exception exception) when (exception is ComponentException or InputException)
        {
            contender.Error = exception;
            return null;
        }
    }

    private void Record(Contender contender, Verdict verdict, TimeSpan shared)
    {
        ReadOnlySpan<double> u = solve.State.Values;
        contender.Finish = new Finish(
            contender.Name, contender.Tolerance, solve.State.Iteration, solve.State.Factorizations,
            (shared + contender.Spent).TotalSeconds, reference.ErrorOf(u), reference.ExactErrorOf(u), verdict)
        {
            MetAt = contender.MetAt,
            Phases = Phases((shared + contender.Spent).TotalSeconds),
            Counts = method.Counts(),
        };
    }

    /// <summary>
    /// The linear solves of the checks are part of <c>other</c>, since each criterion is charged only its own.
    /// </summary>
    private OrderedDictionary<string, double> Phases(double total)
    {
        OrderedDictionary<string, double> all = solve.Phases();
        var phases = new OrderedDictionary<string, double>
        {
            ["setUp"] = all["assemble"] + all["analyze"],
            ["factorize"] = all["factorize"],
            ["linearSolve"] = solvingAtArrival - solvingInChecks,
            ["roots"] = solve.Splitting.TotalSeconds,
        };
        phases["other"] = Math.Max(0, total - phases.Values.Sum());
        return phases;
    }
}
