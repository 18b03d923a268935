using System.Diagnostics;
using PxFramework.Discretization;
using PxFramework.Solving;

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
    private Iterate iterate = null!;
    private TimeSpan overhead;
    private int atRounding;

    /// <summary>Returns the true error in each iteration.</summary>
    public IReadOnlyList<(double Iteration, double Error)> Run(Problem problem, Run run, Action<IterationState> observer)
    {
        var clock = Stopwatch.StartNew();
        iterate = new Iterate(new DiscreteProblem(reference.Solution.Mesh, problem), method, run);
        overhead = iterate.State.Elapsed - clock.Elapsed;
        StopDecision end = Engine.Iterate(method with { Stopping = this }, iterate, observer);
        foreach (Contender contender in contenders.Where(contender => contender.IsRunning))
        {
            Record(contender, end, iterate.State.Elapsed - overhead);
        }

        return errors;
    }

    public StopDecision Check(IterationState state)
    {
        TimeSpan arrival = state.Elapsed;
        errors.Add((state.Iteration, reference.ErrorOf(state.Values)));
        foreach (IGrouping<string, Contender> type in contenders.Where(contender => contender.IsRunning).GroupBy(contender => contender.Type))
        {
            iterate.State.Forget();
            TimeSpan start = state.Elapsed;
            StopDecision[] decisions = [.. type.Select(Ask)];
            TimeSpan spent = state.Elapsed - start;
            foreach ((Contender contender, StopDecision decision) in type.Zip(decisions))
            {
                contender.Spent += spent;
                if (decision.IsStop)
                {
                    Record(contender, Verdict.Review(decision, iterate), arrival - overhead);
                }
            }
        }

        overhead += state.Elapsed - arrival;
        atRounding += rounding.Check(state).IsStop ? 1 : 0;
        return atRounding > Afterwards || !contenders.Any(contender => contender.IsRunning)
            ? StopDecision.GiveUp("the iteration stopped changing before the criterion was met")
            : StopDecision.Continue;
    }

    private StopDecision Ask(Contender contender)
    {
        try
        {
            StopDecision decision = contender.Criterion.Check(iterate.State);
            contender.MetAt ??= decision.IsStop ? iterate.Iterations : null;
            return method.Allows(decision, iterate.ForPenalty) ? decision : StopDecision.Continue;
        }
        catch (Exception exception) when (exception is ComponentException or InputException)
        {
            contender.Error = exception;
            return StopDecision.Continue;
        }
    }

    private void Record(Contender contender, StopDecision verdict, TimeSpan shared)
    {
        ReadOnlySpan<double> u = iterate.State.Values;
        contender.Finish = new Finish(
            contender.Name, contender.Tolerance, iterate.Iterations, iterate.Factorizations, (shared + contender.Spent)
                .TotalSeconds, reference.ErrorOf(u), reference.ExactErrorOf(u), verdict)
        {
            MetAt = contender.MetAt,
        };
    }
}
