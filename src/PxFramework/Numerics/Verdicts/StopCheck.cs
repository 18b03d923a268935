using PxFramework.Discretization;
using PxFramework.Steps;
using static System.FormattableString;

namespace PxFramework.Verdicts;

/// <summary>
/// Weighs one criterion's claims against measures that no component controls. Stopped and converged are different
/// things.
/// </summary>
internal sealed class StopCheck(
    IterateView state, WorkingValues u, IPenalty penalty, PenaltyContext context, Func<bool> areFluxesResolved)
{
    /// <summary>
    /// On a plateau the correction can be a twentieth of the error, so this keeps the promise with room to spare.
    /// </summary>
    private const double Promise = 1e-6, SmallCorrection = Promise / 40;

    /// <summary>What the correction and the error may be, as multiples of the last change.</summary>
    private const double CorrectionPerChange = 2.5, ErrorPerChange = 30;

    /// <summary>The gap goes with the square of the error in the flux, so these are errors of 3e-7 and 1%.</summary>
    private const double TinyGap = 1e-13, LargeGap = 1e-4;

    /// <summary>
    /// In a large zone on the point of yielding, σ settles far later than u, and keeps the gap near 1e-8. More is never
    /// accepted.
    /// </summary>
    private const double OpenGap = 1e-7;

    private const double LargeCorrection = 1e-4;

    /// <summary>The fluxes may take as long again as u did, and at least this many iterations.</summary>
    private const int LeastWait = 30;

    /// <summary>Values below it have lost digits to underflow.</summary>
    private const double SmallestValue = 1e-300;

    private int? deadline;
    private double? allowedError;
    private double markedGap = double.PositiveInfinity;

    /// <summary>Returns null to go on iterating.</summary>
    public Verdict? Weigh(StopDecision claim)
    {
        if (claim is not { IsConverged: true, Reason: { } reason })
        {
            return claim.IsStop ? new Verdict(Ending.GaveUp, claim.Reason!) : null;
        }

        if (!penalty.IsSettled(context) || (penalty.Adapts && !(IsNear() && HasWaitedForFluxes())))
        {
            return null;
        }

        double size = Vectors.MaxAbs(state.RealValues);
        if (!double.IsFinite(size) || (size < SmallestValue && u.Relief > 0))
        {
            return new Verdict(
                Ending.OutOfRange,
                $"{reason}, but u is beyond the range of a double; choose units in which the data is nearer to 1");
        }

        return Objection() is { } objection
            ? new Verdict(Ending.StoppedEarly, $"{reason}, but {objection}")
            : new Verdict(Ending.Converged, reason);
    }

    /// <summary>With a penalty that fits, what is left to do is not much more than the last change.</summary>
    private bool IsNear() =>
        state.Correction < Math.Max(SmallCorrection, CorrectionPerChange * state.RelativeChange);

    /// <summary>u can be right before σ is. Rounding may keep σ from ever being so, and then the result says that.</summary>
    private bool HasWaitedForFluxes()
    {
        deadline ??= state.Iteration + Math.Max(LeastWait, state.Iteration);
        bool canYield = context.Triangles.Law.HasThreshold;
        double allowed = canYield ? GapBeforeYielding() : Math.Max(TinyGap, state.RelativeChange);
        return state.Iteration >= deadline
            ? !canYield || state.DualityGap < Math.Max(allowed, OpenGap)
            : state.DualityGap < allowed && areFluxesResolved();
    }

    /// <summary>
    /// Where a material is about to yield, u stands still while σ creeps up to the threshold, and only the gap shows it. So the
    /// gap must bound the error by itself, and the wait goes on for as long as the gap gains digits.
    /// </summary>
    private double GapBeforeYielding()
    {
        if (state.DualityGap < 0.1 * markedGap)
        {
            markedGap = state.DualityGap;
            deadline = Math.Max(deadline!.Value, state.Iteration + LeastWait);
        }

        allowedError ??= Math.Max(Promise, ErrorPerChange * state.RelativeChange);
        return allowedError.Value * allowedError.Value;
    }

    private string? Objection() =>
        !penalty.Adapts && !(state.DualityGap <= LargeGap) ? Invariant($"the duality gap is still {state.DualityGap:0.0e+0}")
        : !(state.Corrections.OfOneVertex <= LargeCorrection)
            ? Invariant($"a vertex still has to move by {state.Corrections.OfOneVertex:0.0e+0} of max |u|")
        : !(state.Corrections.Dragged <= LargeCorrection) ? "small steps prove nothing here"
        : null;
}
