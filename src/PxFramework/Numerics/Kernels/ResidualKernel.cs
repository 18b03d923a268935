using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// Adds the squared L² norms of ∇u − ν, ∇u, σ − η and σ to sums[0..4]. Fluxes are divided by <paramref name="fluxUnit"/>
/// first. σ − η is r (∇u − ν), so a stiff r would magnify the last digits of u, and a soft one those of σ. What a change
/// by the share <paramref name="rounding"/> in either explains is left out. <paramref name="relief"/> is the size of u.
/// </summary>
internal readonly ref struct ResidualKernel(
    Geometry geometry, TriangleState state, double fluxUnit, double relief, double rounding, Span<double> sums) : ILaneKernel
{
    private readonly Span<double> sums = sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        T primal = 0, gradient = 0, dual = 0, flux = 0, scale = 1 / fluxUnit;
        for (int i = start; i < end; i += T.Count)
        {
            T area = T.Load(state.AreaArray, i), x = T.Load(state.GradX, i), y = T.Load(state.GradY, i);
            T dx = x - T.Load(state.NX, i), dy = y - T.Load(state.NY, i);
            T sigmaX = scale * T.Load(state.SigX, i), sigmaY = scale * T.Load(state.SigY, i);
            T steepness = T.Abs(T.Load(geometry.X1, i)) + T.Abs(T.Load(geometry.Y1, i))
                + T.Abs(T.Load(geometry.X2, i)) + T.Abs(T.Load(geometry.Y2, i));
            T apart = dx * dx + dy * dy, sigma = sigmaX * sigmaX + sigmaY * sigmaY;
            T share = ShareAbove(rounding * relief * steepness, apart);
            (T pullX, T pullY) = PenaltyTensor.Times(state, i, share * dx, share * dy);
            T pull = scale * pullX * (scale * pullX) + scale * pullY * (scale * pullY);
            share = ShareAbove(rounding * T.Sqrt(sigma), pull);
            primal += area * share * share * apart;
            gradient += area * (x * x + y * y);
            dual += area * pull;
            flux += area * sigma;
        }

        sums[0] += T.Sum(primal);
        sums[1] += T.Sum(gradient);
        sums[2] += T.Sum(dual);
        sums[3] += T.Sum(flux);
    }

    /// <summary>The share of a vector, given by its squared length, that is beyond the noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ShareAbove<T>(T noise, T square)
        where T : struct, ILanes<T> => T.Max(1 - noise / T.Max(T.Sqrt(square), Lanes.Tiny), 0);
}
