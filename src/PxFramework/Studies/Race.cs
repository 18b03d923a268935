using System.Diagnostics;
using PxFramework.Solving;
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
    private const int Afterwards = 10;

    private readonly Reference.UntilRounding rounding = new();
    private readonly List<(double, double)> errors = [];
    private readonly Dictionary<Contender, StopCheck> checks = [];
    private Engine engine = null!;
    private TimeSpan overhead;
    private int atRounding;

    /// <summary>Returns the true error in each iteration.</summary>
    public IReadOnlyList<(double Iteration, double Error)> Run(Problem problem, Run run, Action<IterationState> observer)
    {
        var clock = Stopwatch.StartNew();
        engine = new Engine(reference.Solution.Mesh, problem, method with { Stopping = this }, run);
        overhead = engine.State.Elapsed - clock.Elapsed;
        Verdict end = engine.Iterate(observer);
        foreach (Contender contender in contenders.Where(contender => contender.IsRunning))
        {
            Record(contender, end, engine.State.Elapsed - overhead);
        }

        return errors;
    }

    public StopDecision Check(IterationState state)
    {
        TimeSpan arrival = state.Elapsed;
        errors.Add((state.Iteration, reference.ErrorOf(state.Values)));
        foreach (IGrouping<string, Contender> type in contenders.Where(contender => contender.IsRunning).GroupBy(contender => contender.Type))
        {
            engine.State.Forget();
            TimeSpan start = state.Elapsed;
            Verdict?[] verdicts = [.. type.Select(Ask)];
            TimeSpan spent = state.Elapsed - start;
            foreach ((Contender contender, Verdict? verdict) in type.Zip(verdicts))
            {
                contender.Spent += spent;
                if (verdict is not null)
                {
                    Record(contender, engine.Explain(verdict), arrival - overhead);
                }
            }
        }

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
            StopDecision decision = contender.Criterion.Check(engine.State);
            contender.MetAt ??= decision.IsStop ? engine.State.Iteration : null;
            StopCheck check = checks[contender] = checks.GetValueOrDefault(contender) ?? engine.NewStopCheck();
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
        ReadOnlySpan<double> u = engine.State.Values;
        contender.Finish = new Finish(
            contender.Name, contender.Tolerance, engine.State.Iteration, engine.State.Factorizations,
            (shared + contender.Spent).TotalSeconds, reference.ErrorOf(u), reference.ExactErrorOf(u), verdict)
        {
            MetAt = contender.MetAt,
        };
    }
}
