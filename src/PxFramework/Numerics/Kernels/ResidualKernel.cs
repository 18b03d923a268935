using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>Adds the squared L² norms of ∇u − ν, ∇u, σ − η and σ to sums[0..4]. Fluxes are divided by <paramref name="fluxUnit"/> first.</summary>
internal readonly ref struct ResidualKernel(TriangleState state, double fluxUnit, Span<double> sums) : ILaneKernel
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
            primal += area * (dx * dx + dy * dy);
            gradient += area * (x * x + y * y);
            (T pullX, T pullY) = PenaltyTensor.Times(state, i, dx, dy);
            dual += area * (scale * pullX * (scale * pullX) + scale * pullY * (scale * pullY));
            flux += area * (sigmaX * sigmaX + sigmaY * sigmaY);
        }

        sums[0] += T.Sum(primal);
        sums[1] += T.Sum(gradient);
        sums[2] += T.Sum(dual);
        sums[3] += T.Sum(flux);
    }
}
