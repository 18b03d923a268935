using System.Runtime.CompilerServices;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// Adds ∫ G(|∇u|) to sums[0], the gap ∫ G(|∇u|) + G*(|σ|) − σ·∇u to sums[1], and the squared L² norm of the pent-up stretch
/// to sums[2]. That is the gradient that σ implies less the present one, where the law is nearly flat between the two:
/// there a zone can stand still under a flux that should move it, and the gap shows only the square of that.
/// </summary>
/// <param name="state">∇u and σ.</param>
/// <param name="resolution">A triangle is left out if both gradients move a corner by less than this.</param>
/// <param name="typical">The typical gradient.</param>
/// <param name="sums">The block's sums.</param>
[SkipLocalsInit]
internal readonly ref struct EnergyKernel(TriangleState state, double resolution, double typical, Span<double> sums)
    : ILaneKernel
{
    /// <summary>Down to this growth, the correction sees a move by itself.</summary>
    private const double Flat = 0.04;

    /// <summary>
    /// A flat law would stretch without end, but its neighbours hold it. So a surplus of flux, as a share of the law's,
    /// stretches by at most this many times that share of the typical gradient.
    /// </summary>
    private const double MostStretch = 100;

    private readonly Span<double> sums = sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        int count = end - start;
        var at = new LawBatch(stackalloc double[LawBatch.Width * count]);
        Span<double> flux = stackalloc double[count], primal = stackalloc double[count];
        Span<double> implied = stackalloc double[count], dual = stackalloc double[count];
        at.Ask(state, start, state.GradX, state.GradY, 0);
        for (int i = start; i < end; i += T.Count)
        {
            T r = T.Load(state.R, i), inverse = 1 / r;
            (r * Lanes.Length(T.Load(state.SigX, i) * inverse, T.Load(state.SigY, i) * inverse)).Store(flux, i - start);
        }

        at.LogT.CopyTo(implied);
        EnergyDensity.Primal(state.Law, start, at.LogT, primal);
        EnergyDensity.Dual(state.Law, start, flux, implied, dual);
        T energy = 0, gap = 0, pentUp = 0;
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i), t = Lanes.Length(x, y);
            T area = T.Load(state.AreaArray, i), stored = T.Load(primal, j), sigma = T.Load(flux, j);
            T logImplied = T.Load(implied, j), wanted = T.Exp(logImplied);
            T logT = T.Load(at.LogT, j), surplus = T.Log(sigma) - T.Load(at.LogFlux, j);
            T most = MostStretch * typical * surplus, isFlat = T.Min(surplus, Flat * (logImplied - logT) - surplus) > 0;
            T stretch = T.Select(isFlat, T.Min(wanted - t, most), 0);

            // Beyond a law's bound G* is infinite, and the work that the surplus could do stands for it.
            T work = sigma * t - stored + sigma * T.Min(1, surplus) * stretch;
            T conjugate = T.Select(logImplied < double.MaxValue, T.Load(dual, j), work);
            T local = stored + conjugate - (T.Load(state.SigX, i) * x + T.Load(state.SigY, i) * y);
            T longer = T.Max(t, wanted), isResolved = longer * longer * area > resolution * resolution;
            energy += area * stored;
            gap += T.Select(isResolved, area * local, 0);
            pentUp += area * stretch * stretch;
        }

        sums[0] += T.Sum(energy);
        sums[1] += T.Sum(gap);
        sums[2] += T.Sum(pentUp);
    }
}
