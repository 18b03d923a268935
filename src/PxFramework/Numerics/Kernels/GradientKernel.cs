using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>∇u, and σ = η + r (∇u − ν).</summary>
[SkipLocalsInit]
internal readonly struct GradientKernel(Geometry geometry, TriangleState state, double[] u) : ILaneKernel
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        // The rises along two sides are gathered one by one.
        Span<double> rise1 = stackalloc double[end - start], rise2 = stackalloc double[end - start];
        ReadOnlySpan<int> corners = geometry.Corners.AsSpan((3 * start)..(3 * end));
        double[] values = u;
        for (int j = 0; j < rise1.Length; j++)
        {
            double origin = values[corners[3 * j]];
            rise1[j] = values[corners[3 * j + 1]] - origin;
            rise2[j] = values[corners[3 * j + 2]] - origin;
        }

        for (int i = start; i < end; i += T.Count)
        {
            T first = T.Load(rise1, i - start), second = T.Load(rise2, i - start);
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
