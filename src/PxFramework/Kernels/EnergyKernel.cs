using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// Adds ∫ a |∇u|^p / p to sums[0], and the gap ∫ a |∇u|^p / p + a (|σ| / a)^q / q − σ·∇u to sums[1].
/// The gap leaves out triangles on which ∇u, and the gradient that σ implies, are both below <paramref name="rounding"/>.
/// </summary>
internal readonly ref struct EnergyKernel(TriangleState state, double rounding, Span<double> sums) : ILaneKernel
{
    private readonly Span<double> sums = sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        T energy = 0, gap = 0;
        for (int i = start; i < end; i += T.Count)
        {
            T p = T.Load(state.P, i), q = p / (p - 1), logA = T.Load(state.LogA, i), r = T.Load(state.R, i), area = T.Load(state.AreaArray, i);
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i), sigmaX = T.Load(state.SigX, i), sigmaY = T.Load(state.SigY, i);
            T gradient = Lanes.Length(x, y), flux = r * Lanes.Length(sigmaX / r, sigmaY / r);
            T primal = T.Select(gradient > 0, T.Exp(logA + p * T.Log(gradient)) / p, 0);
            T implied = T.Exp((T.Log(flux) - logA) / (p - 1)), dual = flux * implied / q;
            energy += area * primal;
            gap += T.Select(T.Max(gradient, implied) < rounding, 0, area * (primal + dual - (sigmaX * x + sigmaY * y)));
        }

        sums[0] += T.Sum(energy);
        sums[1] += T.Sum(gap);
    }
}
