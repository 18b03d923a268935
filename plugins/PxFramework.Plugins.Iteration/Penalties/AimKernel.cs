using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// The aim is about a √(p−1) t^(p−2), the geometric mean of the energy density's two curvatures. For p &lt; 2 it takes t = |ν|.
/// For p &gt; 2, t^(p−2) swings wildly before convergence, so it takes flux / gradient with the larger of each pair of estimates.
/// That is the same in the limit, and keeps r large enough for the flux that the load needs.
/// </summary>
internal readonly struct AimKernel(TriangleState state, double leastGradient, double[] logAims) : ILaneKernel
{
    /// <summary>Stands for a length whose square has overflowed.</summary>
    private const double Huge = 1e154;

    /// <summary>One move raises r by a factor of 1e5 at most, and lowers it by 1e8.</summary>
    private const double MostUp = 11.5, MostDown = 18.4;

    /// <summary>An r a little below the mean curvature suits over-relaxation.</summary>
    private const double Bias = -0.15;

    /// <summary>For p &lt; 2 the bound leaves a factor of e², so that it acts only where the flux is far below what a and t suggest.</summary>
    private const double Leeway = 2;

    /// <summary>
    /// Where r is too small, flux / gradient hardly exceeds it. The aim goes on towards a t^(p−2) by this share, and by at most
    /// this power of the triangle's stretch.
    /// </summary>
    private const double Lead = 0.2, MostLead = 5;

    /// <summary>
    /// Where r falls by more than e to this power, the flux is dying out. The aim is then flux / gradient itself, at which
    /// r ν = η: step 1 forgets the old gradient at once, and not by 1 / √(p−1) a time.
    /// </summary>
    private const double Collapse = 6;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        for (int i = start; i < end; i += T.Count)
        {
            T r = T.Load(state.Penalty, i), logR = T.Log(r), inverse = 1 / r;
            T m = T.Load(state.Exponent, i) - 1, logA = T.Load(state.LogCoefficient, i), isSingular = m < 1;
            T eta = Lanes.Length(T.Load(state.EtaX, i) * inverse, T.Load(state.EtaY, i) * inverse);
            T sigma = Lanes.Length(T.Load(state.SigmaX, i) * inverse, T.Load(state.SigmaY, i) * inverse);
            T nu = T.Max(Lanes.Length(T.Load(state.NuX, i), T.Load(state.NuY, i)), leastGradient);
            T gradient = Lanes.Length(T.Load(state.GradientX, i), T.Load(state.GradientY, i));
            T logT = T.Log(T.Min(Huge, T.Select(isSingular, nu, T.Max(nu, gradient))));
            T logFlux = logR + T.Log(T.Min(Huge, T.Max(eta, sigma)));
            T byLaw = logA + (m - 1) * logT, byFlux = logFlux - T.Max(logT, (logFlux - logA) / m);
            T lead = T.Select(gradient > leastGradient, T.Min(Lead, MostLead / m) * T.Max(0, byLaw - byFlux), 0);
            T logSecant = T.Select(isSingular, T.Min(byLaw, logFlux - logT + Leeway), byFlux + lead);
            T logMean = T.Select(logSecant < logR - Collapse, T.Min(0, T.Log(m)), T.Log(m)) * 0.5;
            T.Max(PenaltyRange.LogFloor, T.Min(logR + MostUp, T.Max(logR - MostDown, logSecant + logMean + Bias))).Store(logAims, i);
        }
    }
}
