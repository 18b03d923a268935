namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// Aims r on each triangle at the curvature of the energy there (see <see cref="AimKernel"/>), and moves it only when
/// the misfit slows the iteration enough to pay for a factorisation.
/// </summary>
internal sealed class LocalPenalty : IPenalty
{
    private const int ReviewInterval = 3;

    /// <summary>The first guess is rough, so the first r spans few decades, and gradients are not expected below e^−5.</summary>
    private const double StartLogRange = 30, StartLogGradient = -5;

    /// <summary>
    /// The mean of |log (aim / r)| that is worth a factorisation: where the energy's residual is, and anywhere when progress is
    /// slow.
    /// </summary>
    private const double EnergyMisfit = 1, GradientMisfit = 0.5;

    /// <summary>Progress is slow when the change falls by less than this factor per iteration.</summary>
    private const double SlowRate = 0.9;

    /// <summary>A tenth of the promised accuracy, 1e-6, because the correction can be below the error by √(p−1).</summary>
    private const double SmallCorrection = 1e-7;

    private const double SmallChange = 1e-8;

    /// <summary>u can be right before σ is, so the gap must be small too. In a long run rounding may keep it from the tighter bound.</summary>
    private const double SmallGap = 1e-13, SmallGapInLongRun = 1e-9;

    private const int LongRun = 40;

    private const double LargeDrag = 0.02, SmallDrag = 1e-6, CoarsestResolution = 1e6;

    private PenaltyAim? aim;
    private double changeAtLastReview;

    public void Start(PenaltyContext context)
    {
        aim = new PenaltyAim(context);
        ReadOnlySpan<double> p = context.Triangles.Exponent, logA = context.Triangles.LogCoefficient;
        Span<double> r = context.Penalty;
        for (int t = 0; t < r.Length; t++)
        {
            // r = a t^(p−2) at the gradient that the data suggests.
            r[t] = t > 0 && p[t] == p[t - 1] && logA[t] == logA[t - 1]
                ? r[t - 1]
                : Math.Exp(Math.Clamp(
                    logA[t] + (p[t] - 2) * Math.Max(context.LogExpectedGradient(t), StartLogGradient), -StartLogRange, StartLogRange));
        }
    }

    public bool Review(PenaltyContext context)
    {
        IterationState state = context.State;
        if (state.Iteration % ReviewInterval != 1)
        {
            return false;
        }

        bool isSlow = state.Iteration > 1 && state.RelativeChange > changeAtLastReview * Math.Pow(SlowRate, ReviewInterval);
        changeAtLastReview = state.RelativeChange;
        bool isStalled = state.RelativeChange < SmallChange && !IsNear(state, SmallGapInLongRun, slack: 10);
        bool isAdjusted = (isSlow || isStalled) && AdjustResolution(context);
        (double whereEnergyIs, double anywhere) = aim!.Measure();
        if (whereEnergyIs > EnergyMisfit || (isSlow && anywhere > GradientMisfit) || isStalled || isAdjusted)
        {
            aim.Apply();
            return true;
        }

        return false;
    }

    public bool IsSettled(PenaltyContext context) =>
        IsNear(context.State, context.State.Iteration < LongRun ? SmallGap : SmallGapInLongRun, slack: 1);

    /// <summary>Gives rigid parts less contrast while rounding holds them back, and gives it back when that has passed.</summary>
    private bool AdjustResolution(PenaltyContext context)
    {
        (double drag, double before) = (context.MeasureDrag(), aim!.Resolution);
        aim.Resolution = Math.Clamp(before * (drag > LargeDrag ? 100 : drag < SmallDrag ? 0.01 : 1), PenaltyAim.FinestResolution, CoarsestResolution);
        return aim.Resolution != before;
    }

    /// <summary>With a penalty that fits, what is left to do is not much more than the last change. A stall shows as the opposite.</summary>
    private static bool IsNear(IterationState state, double gap, double slack) =>
        state.DualityGap < slack * Math.Max(gap, state.RelativeChange)
            && state.Correction < slack * Math.Max(SmallCorrection, 10 * state.RelativeChange);
}
