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

    /// <summary>
    /// When the change is this small and the correction is not, r hides what is left to do. The correction is the one
    /// below which the host accepts any stop, so a run that the host holds back always gets this help.
    /// </summary>
    private const double SmallChange = 1e-8, SmallCorrection = 2.5e-8;

    /// <summary>While u is still taking shape, soft places come and go by themselves.</summary>
    private const int LongRun = 45;

    /// <summary>
    /// A material that is all rigid has no scale, so r would follow u down to 0 without end, while σ settles only under an r
    /// that stays. After this many iterations with no gain, each r is kept for half as long as the wait has lasted since.
    /// </summary>
    private const int Restless = 15;

    /// <summary>On the way to 0, u changes by about its own size at every step.</summary>
    private const double LargeChange = 1e-3;

    /// <summary>
    /// With curvatures within this ratio, a scalar r is within a factor of 2.5 of both. A direction then saves fewer iterations
    /// than it costs in work and memory.
    /// </summary>
    private const double MildRatio = 6;

    private Headway headway = new();
    private Thaw thaw = new();
    private FloatingParts? floating;
    private PenaltyAim? aim;
    private double changeAtLastReview;
    private bool canRest, followsDirections;
    private int keptUntil;

    public bool Adapts => true;

    public bool AllowsRenumbering => true;

    public void Start(PenaltyContext context)
    {
        headway = new Headway();
        thaw = new Thaw();
        floating = new FloatingParts(context);
        aim = new PenaltyAim(context, floating);
        bool paysForDirection = aim.Guess() > MildRatio || !context.Triangles.Law.IsPowerLaw;
        canRest = aim.HasThresholdEverywhere();
        followsDirections = paysForDirection && context.TryUseDirection();
        keptUntil = 0;
    }

    public bool Review(PenaltyContext context)
    {
        IterationState state = context.State;
        if (state.Iteration % ReviewInterval != 1 || state.Iteration < keptUntil)
        {
            return false;
        }

        bool isSlow = state.Iteration > 1 && state.RelativeChange > changeAtLastReview * Math.Pow(SlowRate, ReviewInterval);
        bool isHidden = state.RelativeChange < SmallChange && state.Correction > SmallCorrection;
        bool isEased = (isSlow || isHidden) && floating!.EaseIfDragged();
        changeAtLastReview = state.RelativeChange;
        bool isSwitched = SwitchDirections(context);
        bool isThawed = context.Triangles.Law.HasThreshold && thaw.Review(state);
        Misfit misfit = aim!.Measure(followsDirections, thaw.Floor);
        bool isSoft = misfit.HasSoftPlaces && (state.Iteration > LongRun || state.RelativeChange < SmallChange);
        bool isWorthIt = misfit.WhereEnergyIs > EnergyMisfit || (isSlow && misfit.Anywhere > GradientMisfit)
            || isSoft || isHidden || isEased || isSwitched || isThawed;
        if (isWorthIt)
        {
            aim.Apply();
            keptUntil = state.Iteration + Hold(state, context.Triangles.Law);
        }

        return isWorthIt;
    }

    /// <summary>
    /// For how many iterations a new r is kept. At a sharp kink in a law, r and u can chase each other from side to side
    /// for ever, whereas the method converges under any r that stays. Laws with a threshold have the thaw instead.
    /// </summary>
    private int Hold(IterationState state, WorkingLaw law)
    {
        int wait = state.Iteration - headway.LastGain;
        return canRest && state.RelativeChange > LargeChange ? (wait - Restless) / 2
            : law.IsPowerLaw || law.HasThreshold ? 0
            : (wait - Headway.Patience) / 2;
    }

    /// <summary>Rigid zones need directions however slow the run is. Returns whether their use has changed.</summary>
    private bool SwitchDirections(PenaltyContext context)
    {
        headway.Note(context.State);
        bool followed = followsDirections;
        followsDirections = context.Triangles.HasDirection && (headway.TrustsDirections || context.Triangles.Law.HasThreshold);
        return followsDirections != followed;
    }
}
