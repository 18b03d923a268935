using System.Runtime.CompilerServices;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// Adds ∫ G(|∇u|) to sums[0], and the gap ∫ G(|∇u|) + G*(|σ|) − σ·∇u to sums[1]. The gap leaves out triangles on which ∇u, and the
/// gradient that σ implies, are both below <paramref name="rounding"/>. Where σ is beyond the law's bound, G* is infinite,
/// and the energy that the surplus would release stands for it: at the present gradient, and, since that is 0 in a frozen zone,
/// at the share of the <paramref name="typical"/> gradient that the surplus is of the flux.
/// </summary>
[SkipLocalsInit]
internal readonly ref struct EnergyKernel(TriangleState state, double rounding, double typical, Span<double> sums) : ILaneKernel
{
    private readonly Span<double> sums = sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        int count = end - start;
        Span<double> logT = stackalloc double[count], flux = stackalloc double[count], primal = stackalloc double[count];
        Span<double> implied = stackalloc double[count], dual = stackalloc double[count];
        for (int i = start; i < end; i += T.Count)
        {
            T r = T.Load(state.R, i), x = T.Load(state.GradX, i), y = T.Load(state.GradY, i);
            (0.5 * T.Log(x * x + y * y)).Store(logT, i - start);
            (r * Lanes.Length(T.Load(state.SigX, i) / r, T.Load(state.SigY, i) / r)).Store(flux, i - start);
        }

        logT.CopyTo(implied);
        EnergyDensity.Primal(state.Law, start, logT, primal);
        EnergyDensity.Dual(state.Law, start, flux, implied, dual);
        var at = new LawBatch(stackalloc double[LawBatch.Width * count]);
        if (state.Law.HasThreshold)
        {
            state.Law.Flux(start, logT, at.LogFlux, at.Growth);
        }

        T energy = 0, gap = 0, logRounding = T.Log(rounding);
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i), area = T.Load(state.AreaArray, i), stored = T.Load(primal, j);
            T isCarried = T.Load(implied, j) < double.MaxValue, released = T.Load(flux, j) * Lanes.Length(x, y) - stored;
            T local = stored
                + T.Select(isCarried, T.Load(dual, j), 2 * released) - (T.Load(state.SigX, i) * x + T.Load(state.SigY, i) * y);
            if (state.Law.HasThreshold)
            {
                T carried = T.Exp(T.Load(at.LogFlux, j)), surplus = T.Load(flux, j) - carried;
                local += T.Select(isCarried, 0, typical * surplus * (surplus / carried));
            }

            energy += area * stored;
            gap += T.Select(T.Max(T.Load(logT, j), T.Load(implied, j)) < logRounding, 0, area * local);
        }

        sums[0] += T.Sum(energy);
        sums[1] += T.Sum(gap);
    }
}
