using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>The r that each triangle should have: its logarithm, and with a direction its k.</summary>
internal sealed record Aims(double[] LogPenalty, float[] Anisotropy);

/// <summary>What one review aims at.</summary>
/// <param name="Least">The least gradient that is told from none.</param>
/// <param name="IsRounded">Whether the penalty follows a path of rounded laws.</param>
/// <param name="IsSlow">
/// Whether progress is slow. The growth then goes only half way to its aim, in logarithms, so that r and u cannot chase each
/// other from side to side of a kink.
/// </param>
internal readonly record struct AimSettings(double Least, bool IsRounded, bool IsSlow);

/// <summary>
/// Aims r at the two curvatures of the rounded law: the secant g(t) / t across ν, and the growth times that along it. The
/// growth is trusted only as far as the triangle has settled: it is no less than |σ − η| / |η|, and no more than
/// |ν| / |∇u − ν|. A scalar r takes the geometric mean of the two.
/// </summary>
[SkipLocalsInit]
internal readonly struct AimKernel(TriangleState state, AimSettings review, Aims aims) : ILaneKernel
{
    /// <summary>The two curvatures stay within this ratio, which a factorisation can still resolve.</summary>
    private const double LeastGrowth = 1e-10;

    /// <summary>A scalar r must serve across the flux too, so it stays above a tenth of the secant.</summary>
    private const double LeastScalarGrowth = 1e-2;

    /// <summary>A surplus of σ along η is what lets a rigid triangle yield, so only a fifth of it counts as unsettled.</summary>
    private const double SurplusShare = 0.2;

    /// <summary>
    /// Where a steep law has ν behind ∇u, its flux must grow by the stretch to the power of the growth, which step 2 alone
    /// would take long over. The aim goes this share of the way, and by at most this power of the stretch.
    /// </summary>
    private const double Lead = 0.2, MostLead = 5;

    /// <summary>The growth of a linear law, with room for the error of a difference quotient.</summary>
    private const double Linear = 1.0001;

    /// <summary>Stands for a length whose square has overflowed.</summary>
    private const double Huge = 1e150;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        // Rounding takes the law's point at the root t to (|ν|, |η|).
        int count = end - start;
        Span<double> logs = stackalloc double[count], logFlux = stackalloc double[count], growths = stackalloc double[count];
        for (int i = start; i < end; i += T.Count)
        {
            T.Log(T.Min(Huge, T.Max(review.Least, T.Load(state.Root, i)))).Store(logs, i - start);
        }

        state.Law.Flux(start, logs, logFlux, growths);
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            T logT = T.Load(logs, j), m = T.Load(growths, j), nuX = T.Load(state.NuX, i), nuY = T.Load(state.NuY, i);
            T nu = Lanes.Length(nuX, nuY), shrink = T.Min(1, nu * T.Exp(0 - logT));
            T kept = 2 * shrink * shrink, lost = (1 - shrink * shrink) * (1 + m), growth = (kept * m + lost) / (kept + lost);
            if (state.HasDirection)
            {
                T inverse = 1 / T.Load(state.Penalty, i);
                T etaX = T.Load(state.EtaX, i) * inverse, etaY = T.Load(state.EtaY, i) * inverse;
                T x = T.Load(state.SigmaX, i) * inverse - etaX, y = T.Load(state.SigmaY, i) * inverse - etaY;
                T scale = 1 / T.Max(etaX * etaX + etaY * etaY, Lanes.Tiny), along = (x * etaX + y * etaY) * scale;
                T unsettled = Lanes.Length(T.Min(along, SurplusShare * along), (x * etaY - y * etaX) * scale);
                T distance = Lanes.Length(T.Load(state.GradientX, i) - nuX, T.Load(state.GradientY, i) - nuY);
                growth = T.Max(T.Min(1, unsettled), T.Min(T.Max(1, nu / T.Max(distance, 1e-150)), growth));
                growth = review.IsSlow ? T.Sqrt(growth) * T.Load(state.Anisotropy, i) : growth;
            }

            T k = T.Sqrt(T.Max(growth, state.HasDirection ? LeastGrowth : LeastScalarGrowth)), logG = T.Load(logFlux, j);
            T lead = T.All(m < Linear) ? 0 : T.Select(m < Linear, 0, FindLead(i, logT, logG, T.Max(m, 1)));
            (logG - logT + lead + T.Log(k)).Store(aims.LogPenalty, i);
            if (state.HasDirection)
            {
                k.Store(aims.Anisotropy, i);
            }
        }
    }

    /// <summary>
    /// The secant of a steep law swings wildly before convergence. So it is taken from the larger gradient, and without
    /// rounding to steady it, from the larger flux too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T FindLead<T>(int i, T logT, T logFlux, T m)
        where T : struct, ILanes<T>
    {
        T gradient = T.Min(Huge, Lanes.Length(T.Load(state.GradientX, i), T.Load(state.GradientY, i)));
        T r = T.Load(state.Penalty, i), x = T.Load(state.SigmaX, i) / r, y = T.Load(state.SigmaY, i) / r;
        T push = review.IsRounded ? 0 : T.Max(0, T.Log(r * T.Min(Huge, Lanes.Length(x, y))) - logFlux);
        T stretch = T.Max(0, T.Log(gradient) - logT), byFlux = push - T.Max(stretch, push / m);
        return byFlux + T.Min(Lead, MostLead / m) * T.Max(0, (m - 1) * stretch - byFlux);
    }
}
