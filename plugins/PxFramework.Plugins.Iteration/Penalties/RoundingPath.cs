using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// Lowers the rounding μ as fast as the iteration can follow, in the way of an interior-point method. The measure of that
/// is the Newton decrement: the root of the residual's energy over μ.
/// </summary>
internal sealed class RoundingPath
{
    /// <summary>μ starts at this share of the mean energy density.</summary>
    private const double FirstShare = 0.3;

    /// <summary>μ falls to this multiple of the decrement, or to its square if that is more, so at 1 it stays.</summary>
    private const double PerDecrement = 0.4, MostFall = 0.01;

    /// <summary>
    /// Once u changes by less than this, a stop waits only for the last few triangles. The worst one then sets the pace:
    /// μ falls gently, stays while that triangle catches up, and doubles while it falls behind.
    /// </summary>
    private const double Settled = 1e-7, GentleFall = 0.1, Rise = 2;

    /// <summary>
    /// Below this share of the mean energy density, μ is lost beside ε except where a steep law is soft. Those places span
    /// hundreds of decades, so μ then falls as fast as r can follow.
    /// </summary>
    private const double Negligible = 1e-14;

    /// <summary>ε, as a share of the typical gradient: above the rounding of ∇u, and far below the promised accuracy.</summary>
    private const double Resolution = 1e-12;

    private readonly PenaltyContext context;
    private readonly BlockSums sums;
    private readonly Action<int> addDecrements;
    private Rounding rounding = new(4 * PenaltyRange.LogFloor, 1e-150);
    private double lastWorst = double.PositiveInfinity;

    public RoundingPath(PenaltyContext context, double logEnergy)
    {
        this.context = context;
        TriangleState state = context.Triangles;
        sums = new BlockSums(state.Count, DecrementKernel.Width);
        addDecrements = block => Lanes.RunBlock(new DecrementKernel(state, rounding, sums.Of(block)), block, state.Count);
        if (!context.HasGuess)
        {
            Set(logEnergy);
        }
    }

    public bool HasBegun { get; private set; }

    /// <summary>The gradient below which r must stand in for a rounding that step 2 has not had.</summary>
    public double Least { get; private set; }

    /// <summary>
    /// Takes the scale from the first iterate. Near a guess, μ need only cover the distance from that. A guess that may be
    /// the solution is left as it is for two iterations, in which the run can stop, and then μ covers only its residual.
    /// </summary>
    public void Begin()
    {
        (double logEnergy, _, _, double logWork) = Measure();
        double logShare = context.HasGuess ? Math.Min(0, logWork - logEnergy) : 0;
        bool isFirst = context.State.Iteration == 1;
        if (logShare > Math.Log(Settled) || !isFirst)
        {
            HasBegun = true;
            Set(logEnergy + (isFirst ? logShare / 2 : logShare) + Math.Log(FirstShare));
            Least = Math.Exp(rounding.LogEnergy - logEnergy) * context.TypicalGradient;
        }
    }

    public void Lower()
    {
        (double logEnergy, double mean, double worst, double logWork) = Measure();
        bool isSettled = context.State.RelativeChange < Settled;
        double factor = mean < 1 ? Math.Max(Math.Max(PerDecrement * Math.Sqrt(mean), mean), MostFall) : 1;
        if (isSettled && worst >= 0)
        {
            factor = Math.Max(factor, Math.Clamp(worst, GentleFall, worst > lastWorst ? Rise : 1));
        }

        lastWorst = isSettled ? worst : double.PositiveInfinity;
        double log = Math.Min(rounding.LogEnergy, logEnergy + Math.Log(FirstShare));
        Set(log + (log < logEnergy + Math.Log(Negligible) ? -PenaltyRange.MostDown : Math.Log(factor)));

        // Under the true law that is the size of the residual, and it falls fourfold at most, so that σ has time to settle.
        double residual = Math.Max(Math.Exp((logWork - logEnergy) / 2), PenaltyAim.Resolution) * context.TypicalGradient;
        Least = context.Triangles.Rounding is null ? Math.Max(residual, Least / 4) : 0;
    }

    /// <summary>Follows a change in the unit of flux.</summary>
    public void Rescale(double logFactor) => rounding = new(rounding.LogEnergy + logFactor, rounding.Gradient);

    private void Set(double logEnergy)
    {
        rounding = new Rounding(Math.Max(logEnergy, 4 * PenaltyRange.LogFloor), Resolution * context.TypicalGradient + 1e-150);
        context.TryRound(rounding);
    }

    /// <summary>The mean energy density, the squared decrement in the mean and at its worst, and the residual's energy.</summary>
    private (double LogEnergy, double Mean, double Worst, double LogWork) Measure()
    {
        sums.Collect(context.Run, addDecrements);
        double area = sums.Total(0);
        return (Math.Log(sums.Total(1) / area + Lanes.Tiny), sums.Total(2) / area, Math.Pow(sums.Total(3), 0.25),
            Math.Log(sums.Total(4) / area + Lanes.Tiny));
    }
}
