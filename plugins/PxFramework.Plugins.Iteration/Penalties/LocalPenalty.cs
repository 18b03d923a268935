namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// Rounds the law's corners (see <see cref="RoundingPath"/>), aims r on each triangle at the two curvatures of the rounded
/// law (see <see cref="AimKernel"/>), and moves r only when the misfit is worth a factorisation.
/// </summary>
internal sealed class LocalPenalty : IPenalty
{
    /// <summary>
    /// With curvatures within this ratio, a scalar r is within a factor of 2.5 of both. A direction then saves fewer iterations
    /// than it costs in work and memory.
    /// </summary>
    private const double MildRatio = 6;

    /// <summary>Within this ratio the law is round enough: its flux or its gradient halves within eight decades of the other.</summary>
    private const double RoundRatio = 25;

    /// <summary>
    /// The mean of |log (aim / r)| that is worth a factorisation. While a smooth law gains digits, only twice that is.
    /// </summary>
    private const double LargeMisfit = 0.5;

    /// <summary>The first iterate from a guess is near the solution, so an r that fits it serves to the end.</summary>
    private const double SmallMisfit = 0.05;

    /// <summary>Progress is slow when the change falls by less than this factor from one review to the next.</summary>
    private const double SlowRate = 0.75;

    /// <summary>When the change is below this and the correction is not, r hides what is left to do.</summary>
    private const double SmallChange = 1e-8;

    private FloatingParts? floating;
    private PenaltyAim? aim;
    private RoundingPath? path;
    private double changeAtLastReview;

    public bool Adapts => true;

    public bool AllowsRenumbering => true;

    public void Start(PenaltyContext context)
    {
        floating = new FloatingParts(context);
        var first = new FirstPenalty(context);
        path = first.Ratio > RoundRatio ? new RoundingPath(context, first.LogEnergy) : null;
        aim = new PenaltyAim(context, floating, path);
        if (first.Ratio > MildRatio)
        {
            context.TryUseDirection();
        }

        aim.Start(first.LogPenalties);
    }

    /// <summary>A rounded law takes turns: a new r, an iteration, a smaller rounding, and an iteration to meet that.</summary>
    public bool Review(PenaltyContext context)
    {
        IterationState state = context.State;
        bool isDue = state.Iteration % (path is null ? 3 : 2) == 1;
        if (isDue && path is { HasBegun: false })
        {
            path.Begin();
        }
        else if (!isDue && path is { HasBegun: true })
        {
            path.Lower();
        }

        if (!isDue || path is { HasBegun: false })
        {
            return false;
        }

        bool isSlow = state.Iteration > 1 && state.RelativeChange > SlowRate * changeAtLastReview;
        bool isHidden = state.RelativeChange < SmallChange && state.Correction > SmallChange;
        bool isEased = (isSlow || isHidden) && floating!.EaseIfDragged();
        changeAtLastReview = state.RelativeChange;
        Misfit misfit = aim!.Measure(isSlow);
        bool isWorthIt = isHidden || isEased || (isSlow || path is not null
            ? Math.Max(misfit.WhereEnergyIs, misfit.Anywhere) > LargeMisfit
            : misfit.WhereEnergyIs > (context.HasGuess && state.Iteration == 1 ? SmallMisfit : 2 * LargeMisfit));
        if (isWorthIt)
        {
            aim.Apply();
        }

        return isWorthIt;
    }
}
