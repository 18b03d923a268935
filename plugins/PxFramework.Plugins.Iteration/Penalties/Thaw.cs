namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// r in rigid zones grows as the residual falls. If that outruns σ, a zone that should yield is frozen: u stands still, and the
/// gap stays open. This then softens all rigid zones, and lets them stiffen again, further and more slowly each time.
/// </summary>
internal sealed class Thaw
{
    /// <summary>The gap is stuck if it has not fallen by the gain in this many iterations. The host waits longer for it.</summary>
    private const int Patience = 21;
    private const double Gain = 0.3;

    /// <summary>A smaller gap hides no move that matters, and a larger one means that u is still taking shape.</summary>
    private const double LeastGap = 1e-11, LargeGap = 1e-3;

    /// <summary>u stands still if it changes by less than this share of the gap.</summary>
    private const double Still = 1e-2;

    /// <summary>The floor starts at this share of the move that the gap allows, which is its root.</summary>
    private const double FirstShare = 0.1;

    /// <summary>
    /// A zone needs about r over the law's slope iterations to yield, however small its move, and the gap does not tell
    /// that slope. So each thaw that has not helped is followed by one that is softer by this factor.
    /// </summary>
    private const double Deepening = 10;

    private double markedGap = double.PositiveInfinity;

    /// <summary>The factor on the floor at each review. Each thaw takes its root.</summary>
    private double decay = 0.04;
    private double share = FirstShare;
    private int markedIteration;

    /// <summary>The share of the typical gradient below which nothing is taken to be rigid.</summary>
    public double Floor { get; private set; }

    /// <summary>Returns whether a thaw has begun.</summary>
    public bool Review(IterationState state)
    {
        (double gap, double change) = (state.DualityGap, state.RelativeChange);
        Floor *= decay;
        if (gap < Gain * markedGap || Floor > change)
        {
            markedGap = Math.Min(gap, markedGap);
            markedIteration = state.Iteration;
        }

        bool isFrozen = state.Iteration - markedIteration >= Patience && markedGap > LeastGap
            && change < Still * Math.Min(markedGap, LargeGap);
        if (isFrozen)
        {
            Floor = Math.Min(FirstShare, share * Math.Sqrt(markedGap));
            share *= Deepening;
            decay = Math.Sqrt(decay);
            markedGap = double.PositiveInfinity;
        }

        return isFrozen;
    }
}
