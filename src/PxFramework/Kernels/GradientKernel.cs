using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>∇u, and σ = η + r (∇u − ν).</summary>
internal readonly struct GradientKernel(Geometry geometry, TriangleState state, double[] u) : ILaneKernel
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        // The rises along two sides are gathered one by one, into the place where the gradient will be.
        (int[] corners, double[] rise1, double[] rise2, double[] values) = (geometry.Corners, state.GradX, state.GradY, u);
        for (int t = start; t < end; t++)
        {
            double origin = values[corners[3 * t]];
            rise1[t] = values[corners[3 * t + 1]] - origin;
            rise2[t] = values[corners[3 * t + 2]] - origin;
        }

        for (int i = start; i < end; i += T.Count)
        {
            T first = T.Load(rise1, i), second = T.Load(rise2, i);
            T x = first * T.Load(geometry.X1, i) + second * T.Load(geometry.X2, i);
            T y = first * T.Load(geometry.Y1, i) + second * T.Load(geometry.Y2, i);
            x.Store(state.GradX, i);
            y.Store(state.GradY, i);
            (T pullX, T pullY) = PenaltyTensor.Times(state, i, x - T.Load(state.NX, i), y - T.Load(state.NY, i));
            (T.Load(state.EX, i) + pullX).Store(state.SigX, i);
            (T.Load(state.EY, i) + pullY).Store(state.SigY, i);
        }
    }
}
