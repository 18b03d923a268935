using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>The r that each triangle should have: its logarithm, and with a direction its k.</summary>
internal sealed record Aims(double[] LogPenalty, float[] Anisotropy);

/// <summary>What one review aims at.</summary>
/// <param name="Rounding">The rounding, or null for a law that needs none.</param>
/// <param name="Least">The least gradient that is told from none.</param>
/// <param name="IsStale">Whether the roots of step 2 are for another rounding.</param>
/// <param name="IsSlow">
/// Whether progress is slow. The growth then goes only half way to its aim, in logarithms, so that r and u cannot chase each
/// other from side to side of a kink.
/// </param>
internal readonly record struct AimSettings(Rounding? Rounding, double Least, bool IsStale, bool IsSlow);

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

    /// <summary>A scalar r a little below the mean curvature suits over-relaxation.</summary>
    private const double Bias = -0.15;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        var law = new LawPoints(state, start, stackalloc double[LawPoints.Width * (end - start)]);
        law.FromRoots<T>(review.Least);
        if (review.IsStale && review.Rounding is { } wanted)
        {
            law.Round<T>(wanted.LogEnergy);
        }

        Span<double> leads = stackalloc double[end - start];
        FindLeads<T>(law, start, leads);
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            T logT = T.Load(law.LogT, j), m = T.Load(law.Growth, j), nuX = T.Load(state.NuX, i), nuY = T.Load(state.NuY, i);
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

            T k = T.Sqrt(T.Max(growth, state.HasDirection ? LeastGrowth : LeastScalarGrowth));
            T logAim = T.Load(law.LogFlux, j) - logT + T.Load(leads, j) + T.Log(k) + (state.HasDirection ? 0 : Bias);
            logAim.Store(aims.LogPenalty, i);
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
    private void FindLeads<T>(in LawPoints law, int start, Span<double> leads)
        where T : struct, ILanes<T>
    {
        for (int i = start, j = 0; j < leads.Length; i += T.Count, j += T.Count)
        {
            T m = T.Load(law.Growth, j), lead = 0;
            if (!T.All(m < Linear))
            {
                T gradient = T.Min(LawPoints.Huge, Lanes.Length(T.Load(state.GradientX, i), T.Load(state.GradientY, i)));
                T stretch = T.Max(0, T.Log(gradient) - T.Load(law.LogT, j)), push = 0;
                if (review.Rounding is null)
                {
                    T r = T.Load(state.Penalty, i), x = T.Load(state.SigmaX, i) / r, y = T.Load(state.SigmaY, i) / r;
                    push = T.Max(0, T.Log(r * T.Min(LawPoints.Huge, Lanes.Length(x, y))) - T.Load(law.LogFlux, j));
                }

                T steep = T.Max(m, 1), byFlux = push - T.Max(stretch, push / steep), byLaw = (m - 1) * stretch;
                lead = T.Select(m < Linear, 0, byFlux + T.Min(Lead, MostLead / steep) * T.Max(0, byLaw - byFlux));
            }

            lead.Store(leads, j);
        }
    }
}
