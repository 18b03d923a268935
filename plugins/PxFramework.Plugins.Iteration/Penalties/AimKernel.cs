using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>The gradients below which the aim does not follow the law.</summary>
/// <param name="Least">For every law: gradients that are too small to matter.</param>
/// <param name="Residual">
/// For a law with a threshold: the root mean square of |∇u − ν|, within which rigid and flowing cannot be told apart.
/// </param>
internal readonly record struct Floors(double Least, double Residual);

/// <summary>
/// The aim is the geometric mean of the energy's two curvatures: the secant g(t) / t times the root of the growth m = t
/// g′ / g. Where m &lt; 1 it takes t = |ν|. Where m &gt; 1 the secant swings wildly before convergence, so it takes
/// flux / gradient with the larger of each pair of estimates. That is the same in the limit, and keeps r large enough
/// for the flux that the load needs.
/// </summary>
[SkipLocalsInit]
internal readonly ref struct AimKernel(TriangleState state, Floors floors, double[] logAims, Span<double> growths) : ILaneKernel
{
    /// <summary>Stands for a length whose square has overflowed.</summary>
    private const double Huge = 1e154;

    /// <summary>One move raises r by a factor of 1e5 at most, and lowers it by 1e8.</summary>
    private const double MostUp = 11.5, MostDown = 18.4;

    /// <summary>An r a little below the mean curvature suits over-relaxation.</summary>
    private const double Bias = -0.15;

    /// <summary>
    /// Where m &lt; 1 the bound leaves a factor of e², so that it acts only where the flux is far below the law's.
    /// </summary>
    private const double Leeway = 2;

    /// <summary>
    /// Where r is too small, flux / gradient hardly exceeds it. The aim goes on towards the law's secant by this share,
    /// and by at most this power of the triangle's stretch.
    /// </summary>
    private const double Lead = 0.2, MostLead = 5;

    /// <summary>
    /// Where r falls by more than e to this power, the flux is dying out. The aim is then the secant itself, at which
    /// r ν = η: step 1 forgets the old gradient at once, and not by 1 / √m a time.
    /// </summary>
    private const double Collapse = 6;

    /// <summary>The two curvatures are taken to be within this ratio.</summary>
    private const double LeastGrowth = 1e-6;

    /// <summary>Receives the growth that each aim stands for, from the start of the block.</summary>
    private readonly Span<double> growths = growths;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        Span<double> logNu = stackalloc double[end - start], logLaw = stackalloc double[end - start];
        Span<double> floor = stackalloc double[end - start];
        Span<double> growth = growths.Slice(start % Lanes.BlockSize, end - start);
        state.Law.Thresholds(start, floor);
        for (int i = start; i < end; i += T.Count)
        {
            T least = T.Select(T.Load(floor, i - start) > 0, Math.Max(floors.Least, floors.Residual), floors.Least);
            T.Log(T.Min(Huge, T.Max(Lanes.Length(T.Load(state.NuX, i), T.Load(state.NuY, i)), least))).Store(logNu, i - start);
        }

        state.Law.Flux(start, logNu, logLaw, growth);
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            T r = T.Load(state.Penalty, i), logR = T.Log(r), inverse = 1 / r, logAt = T.Load(logNu, j);
            T logFluxAt = T.Load(logLaw, j);
            T m = T.Max(T.Load(growth, j), LeastGrowth), isSingular = m < 1;
            T eta = Lanes.Length(T.Load(state.EtaX, i) * inverse, T.Load(state.EtaY, i) * inverse);
            T sigma = Lanes.Length(T.Load(state.SigmaX, i) * inverse, T.Load(state.SigmaY, i) * inverse);
            T gradient = T.Min(Huge, Lanes.Length(T.Load(state.GradientX, i), T.Load(state.GradientY, i)));
            T logT = T.Select(isSingular, logAt, T.Max(logAt, T.Log(gradient)));
            T logFlux = logR + T.Log(T.Min(Huge, T.Max(eta, sigma)));

            // Near ν the law is a power of t.
            T byLaw = logFluxAt + m * (logT - logAt) - logT, byFlux = logFlux - T.Max(logT, logAt + (logFlux - logFluxAt) / m);
            T lead = T.Select(gradient > floors.Least, T.Min(Lead, MostLead / m) * T.Max(0, byLaw - byFlux), 0);
            T bound = T.Select(T.Load(floor, j) > 0, byLaw, logFlux - logT + Leeway);
            T logSecant = T.Select(isSingular, T.Min(byLaw, bound), byFlux + lead);
            if (!state.Law.IsPowerLaw)
            {
                m = T.Max(m, T.Min(1, floors.Residual * T.Exp(0 - logT)));
            }

            m = T.Select(logSecant < logR - Collapse, T.Min(1, m), m);
            m.Store(growth, j);
            T logAim = logSecant + 0.5 * T.Log(m) + Bias;
            T.Max(PenaltyRange.LogFloor, T.Min(logR + MostUp, T.Max(logR - MostDown, logAim))).Store(logAims, i);
        }
    }
}
