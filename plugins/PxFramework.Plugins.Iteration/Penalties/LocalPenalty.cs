namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// Aims r on each triangle at the curvature of the energy there (see <see cref="AimKernel"/>), and moves it only when
/// the misfit slows the iteration enough to pay for a factorisation.
/// </summary>
internal sealed class LocalPenalty : IPenalty
{
    private const int ReviewInterval = 3;

    /// <summary>
    /// The mean of |log (aim / r)| that is worth a factorisation: where the energy's residual is, and anywhere when progress is
    /// slow.
    /// </summary>
    private const double EnergyMisfit = 1, GradientMisfit = 0.5;

    /// <summary>Progress is slow when the change falls by less than this factor per iteration.</summary>
    private const double SlowRate = 0.9;

    /// <summary>When the change is this small and the correction is not, r hides what is left to do.</summary>
    private const double SmallChange = 1e-8, SmallCorrection = 1e-7;

    /// <summary>While u is still taking shape, soft places come and go by themselves.</summary>
    private const int LongRun = 45;

    private FloatingParts? floating;
    private PenaltyAim? aim;
    private double changeAtLastReview;

    public bool Adapts => true;

    public void Start(PenaltyContext context)
    {
        floating = new FloatingParts(context);
        aim = new PenaltyAim(context, floating);
        aim.Guess();
        context.TryUseDirection();
    }

    public bool Review(PenaltyContext context)
    {
        IterationState state = context.State;
        if (state.Iteration % ReviewInterval != 1)
        {
            return false;
        }

        bool isSlow = state.Iteration > 1 && state.RelativeChange > changeAtLastReview * Math.Pow(SlowRate, ReviewInterval);
        bool isHidden = state.RelativeChange < SmallChange && state.Correction > SmallCorrection;
        bool isEased = (isSlow || isHidden) && floating!.EaseIfDragged();
        changeAtLastReview = state.RelativeChange;
        Misfit misfit = aim!.Measure();
        bool isWorthIt = misfit.WhereEnergyIs > EnergyMisfit || (isSlow && misfit.Anywhere > GradientMisfit)
            || (misfit.HasSoftPlaces && (state.Iteration > LongRun || state.RelativeChange < SmallChange)) || isHidden || isEased;
        if (isWorthIt)
        {
            aim.Apply();
        }

        return isWorthIt;
    }
}
