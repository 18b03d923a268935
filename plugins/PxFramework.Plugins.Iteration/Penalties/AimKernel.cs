using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// The aim is about a √(p−1) t^(p−2), the geometric mean of the energy density's two curvatures. For p &lt; 2 it takes t = |ν|.
/// For p &gt; 2, t^(p−2) swings wildly before convergence, so it takes flux / gradient with the larger of each pair of estimates.
/// That is the same in the limit, and keeps r large enough for the flux that the load needs.
/// Gradients below resolution · height count as that, and r stays below flux / that, which bounds the contrast around a rigid part.
/// </summary>
internal readonly ref struct AimKernel(TriangleState state, double resolution, double greatestHeight, double[] heightsThenMoves, Span<double> sums)
    : ILaneKernel
{

    private const double LeastGradient = 1e-150, LogRange = 640;

    /// <summary>One move raises r by a factor of 1e5 at most, and lowers it by 1e8.</summary>
    private const double MostUp = 11.5, MostDown = 18.4;

    /// <summary>An r a little below the mean curvature suits over-relaxation.</summary>
    private const double Bias = -0.15;

    /// <summary>For p &lt; 2 the bound leaves a factor of e², so that it acts only where the flux is far below what a and t suggest.</summary>
    private const double Leeway = 2;

    private readonly Span<double> sums = sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        T energyMisfit = 0, energyWeight = 0, misfit = 0, weight = 0;
        for (int i = start; i < end; i += T.Count)
        {
            T r = T.Load(state.Penalty, i), logR = T.Log(r),
                m = T.Load(state.Exponent, i) - 1, logA = T.Load(state.LogCoefficient, i), inverse = 1 / r;
            T nuX = T.Load(state.NuX, i), nuY = T.Load(state.NuY, i), x = T.Load(state.GradientX, i), y = T.Load(state.GradientY, i);
            T eta = Lanes.Length(T.Load(state.EtaX, i) * inverse, T.Load(state.EtaY, i) * inverse);
            T sigma = Lanes.Length(T.Load(state.SigmaX, i) * inverse, T.Load(state.SigmaY, i) * inverse);

            T isSingular = m < 1;
            T floor = T.Select(isSingular, resolution * greatestHeight, T.Max(resolution * T.Load(heightsThenMoves, i), Lanes.Length(x, y)));
            T logT = T.Log(T.Max(Lanes.Length(nuX, nuY), floor + LeastGradient)), logFlux = logR + T.Log(T.Max(eta, sigma));
            T logAim = T.Select(isSingular, T.Min(logA + (m - 1) * logT, logFlux - logT + Leeway),
                logFlux - T.Max(logT, (logFlux - logA) / m)) + 0.5 * T.Log(m) + Bias;
            T move = T.Min(MostUp, T.Max(-MostDown, T.Min(LogRange, T.Max(-LogRange, logAim)) - logR));
            move.Store(heightsThenMoves, i);

            T residual = T.Load(state.Area, i) * ((x - nuX) * (x - nuX) + (y - nuY) * (y - nuY));
            (energyMisfit, energyWeight) = (energyMisfit + r * residual * T.Abs(move), energyWeight + r * residual);
            (misfit, weight) = (misfit + residual * T.Abs(move), weight + residual);
        }

        (sums[0], sums[1]) = (sums[0] + T.Sum(energyMisfit), sums[1] + T.Sum(energyWeight));
        (sums[2], sums[3]) = (sums[2] + T.Sum(misfit), sums[3] + T.Sum(weight));
    }
}
