using PxFramework.Kernels;
using PxFramework.Steps;
using static System.FormattableString;

namespace PxFramework.Verdicts;

/// <summary>The one place that decides whether a run has converged, stalled or diverged, and which iterate it returns.</summary>
internal sealed class Referee(
    IterateView state, WorkingValues u, StopCheck stops, ProgressWatch progress, LoadLimits limits, Diagnosis diagnosis, int maxIterations)
{
    /// <summary>Measuring an iterate takes about as long as making one, so only every so many are.</summary>
    private const int Interval = 10;

    /// <summary>Most runs are over by then. Until then an iterate is judged by its gap, which needs no linear solve.</summary>
    private const int LongRun = 60;

    private const double EnergyRounding = 1e-12;

    private readonly BestIterate best = new(u.Offsets);

    /// <summary>The gap of an earlier iterate, if <see cref="Close"/> has put that in place of the last.</summary>
    public double? RestoredGap { get; private set; }

    /// <summary>Takes the criterion's decision in every iteration. Returns null to go on.</summary>
    public Verdict? Judge(StopDecision claim)
    {
        int iteration = state.Iteration;
        if (limits.TryRest())
        {
            state.Forget();
            return new Verdict(Ending.Converged, limits.HasYieldStress
                ? "nothing flows, since the material carries the whole load without yielding"
                : "u is constant to the last digit, since the material carries the load at a gradient too small for a double");
        }

        if (stops.Weigh(claim) is { } verdict)
        {
            return verdict;
        }

        if ((iteration % Interval == 0 || iteration < Interval) && Overloaded() is { } overloaded)
        {
            return overloaded;
        }

        if (iteration == 1)
        {
            best.Offer(iteration, Doubt.Total);
        }
        else if (iteration % Interval == 0)
        {
            Doubt doubt = Measure(canSolve: iteration >= LongRun);
            Corrections left = iteration >= LongRun ? state.Corrections : default;
            progress.Note(iteration, state.RelativeChange, u.Relief, doubt.Gap, left);
            best.Offer(iteration, doubt);
        }

        // With wrong roots there is nothing to be patient for.
        bool isHopeless = iteration - progress.LastProgress == LongRun && diagnosis.HasWrongRoots();
        return iteration >= maxIterations
            ? new Verdict(Ending.OutOfIterations, Invariant($"maxIterations ({maxIterations}) was reached"))
            : progress.HasStalled(iteration) || isHopeless
                ? new Verdict(
                    Ending.Stalled, Invariant($"the iteration has made no progress since iteration {progress.LastProgress}"))
                : null;
    }

    /// <summary>Ends a run. If it failed, this puts its best u in place, and adds how good that is and what to do.</summary>
    public Verdict Close(Verdict verdict)
    {
        if (verdict.Ending is Ending.Converged or Ending.OutOfRange)
        {
            return verdict;
        }

        if (verdict.Ending == Ending.NoSolution)
        {
            return verdict with { Distance = "The result shows only how the material gives way" };
        }

        // An interrupted run does no more linear solves.
        bool canSolve = verdict.Ending is not (Ending.Interrupted or Ending.Diverged);
        string reason = diagnosis.Explain(verdict, canSolve), subject = "The result";
        Doubt doubt = verdict.Ending == Ending.Diverged ? Doubt.Total : Measure(canSolve);
        bool isWorse = verdict.Ending is Ending.Stalled or Ending.OutOfIterations && best.Doubt.IsBelow(doubt, 0.5);
        if (best.Iteration > 0 && (isWorse || verdict.Ending == Ending.Diverged))
        {
            best.Restore();
            state.Forget();
            doubt = best.Doubt;
            RestoredGap = doubt.Gap;
            subject = Invariant($"The result is the best iterate, number {best.Iteration}, which");
        }

        // Near the solution, energies differ only by rounding.
        double start = state.EnergyOf(best.Start);
        if (double.IsFinite(start) && !(state.EnergyOf(u.Offsets) <= start + EnergyRounding * Math.Abs(start)))
        {
            best.RestoreStart();
            state.Forget();
            doubt = Doubt.Total;
            RestoredGap = doubt.Gap;
            subject = "No iterate was better than the start, so the result is that, which";
        }

        string distance = doubt.Distance < 1
            ? Invariant($"may be off by about {doubt.Distance:0e+0} of max |u|")
            : "may be far off";
        return verdict with { Reason = reason, Distance = $"{subject} {distance}" };
    }

    private Verdict? Overloaded() => limits.Overload() is > 1 + 1e-9 and var ratio
        ? new Verdict(Ending.NoSolution,
            "there is no solution: the law's flux is bounded, "
            + Invariant($"and the load is at least {ratio:G3} times what it can carry; reduce the load"))
        : null;

    /// <summary>Under an r that does not fit, the correction can be far below the error, while the gap is not.</summary>
    private Doubt Measure(bool canSolve)
    {
        try
        {
            double distance = canSolve ? Math.Max(state.Correction, state.RelativeChange) : double.PositiveInfinity;
            distance = Math.Max(distance, Math.Sqrt(Math.Min(state.DualityGap, 1)));
            return new Doubt(state.DualityGap, distance) { Energy = state.Energy };
        }
        catch (OutOfRangeException)
        {
            return Doubt.Total;
        }
    }
}
