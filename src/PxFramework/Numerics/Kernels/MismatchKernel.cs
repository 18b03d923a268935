using System.Runtime.CompilerServices;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// (|K ∇u − σ| + K δ) / unit, with K = g(t) / t. δ is the gradient that a move of a corner by <paramref name="rounding"/>
/// makes, and t is the larger of |∇u| and δ.
/// </summary>
[SkipLocalsInit]
internal readonly struct MismatchKernel(TriangleState state, double rounding, double unit, double[] mismatch) : ILaneKernel
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        var law = new LawBatch(stackalloc double[LawBatch.Width * (end - start)]);
        law.Ask(state, start, state.GradX, state.GradY, rounding);
        T logUnit = Math.Log(unit), scale = 1 / unit;
        for (int i = start; i < end; i += T.Count)
        {
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i), doubt = rounding / T.Sqrt(T.Load(state.AreaArray, i));
            T secant = T.Exp(T.Load(law.LogFlux, i - start) - T.Load(law.LogT, i - start) - logUnit);
            T distance = Lanes.Length(secant * x - scale * T.Load(state.SigX, i), secant * y - scale * T.Load(state.SigY, i));
            (distance + secant * doubt).Store(mismatch, i);
        }
    }
}
