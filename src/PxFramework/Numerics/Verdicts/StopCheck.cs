using PxFramework.Discretization;
using PxFramework.Steps;
using static System.FormattableString;

namespace PxFramework.Verdicts;

/// <summary>
/// Weighs one criterion's claims against measures that no component controls. Stopped and converged are different
/// things.
/// </summary>
internal sealed class StopCheck(
    IterateView state, WorkingValues u, IPenalty penalty, PenaltyContext context, Func<bool> areFluxesSettled)
{
    /// <summary>
    /// On a plateau the correction can be a twentieth of the error, so this keeps the promise with room to spare.
    /// </summary>
    private const double Promise = 1e-6, SmallCorrection = Promise / 40;

    /// <summary>What the correction may be, as a multiple of the last change.</summary>
    private const double CorrectionPerChange = 2.5;

    /// <summary>
    /// The gap goes with the square of the error in the flux, so these are errors of 3e-7, 1e-4 and 1%. Under a
    /// rounded law it is mostly μ, which is no such error.
    /// </summary>
    private const double TinyGap = 1e-13, ClosedGap = 1e-8, LargeGap = 1e-4;

    private const double LargeCorrection = 1e-4;

    /// <summary>The fluxes may take as long again as u did, within these limits. A longer wait would be a stall.</summary>
    private const int LeastWait = 20, MostWait = 100;

    /// <summary>Values below it have lost digits to underflow.</summary>
    private const double SmallestValue = 1e-300;

    private int? deadline;

    /// <summary>Returns null to go on iterating.</summary>
    public Verdict? Weigh(StopDecision claim)
    {
        if (claim is not { IsConverged: true, Reason: { } reason })
        {
            return claim.IsStop ? new Verdict(Ending.GaveUp, claim.Reason!) : null;
        }

        if (!penalty.IsSettled(context) || (penalty.Adapts && !(IsNear() && HasFluxes())))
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

    /// <summary>With a penalty that fits, what is left to do by the true law is not much more than the last change.</summary>
    private bool IsNear() =>
        state.DualityGap < Math.Clamp(state.RelativeChange, ClosedGap, LargeGap)
        && state.Correction < Math.Max(SmallCorrection, CorrectionPerChange * state.RelativeChange);

    /// <summary>u can be right before σ is. Rounding may keep σ from ever being so, and then the result says that.</summary>
    private bool HasFluxes()
    {
        deadline ??= state.Iteration + Math.Clamp(state.Iteration, LeastWait, MostWait);
        double tight = context.Triangles.Rounding is null ? TinyGap : ClosedGap;
        return state.Iteration >= deadline || (state.DualityGap < Math.Max(tight, state.RelativeChange) && areFluxesSettled());
    }

    private string? Objection() =>
        !penalty.Adapts && !(state.DualityGap <= LargeGap) ? Invariant($"the duality gap is still {state.DualityGap:0.0e+0}")
        : !(state.Corrections.OfOneVertex <= LargeCorrection)
            ? Invariant($"a vertex still has to move by {state.Corrections.OfOneVertex:0.0e+0} of max |u|")
        : !(state.Corrections.Dragged <= LargeCorrection) ? "small steps prove nothing here"
        : null;
}
