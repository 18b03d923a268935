using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>∫ (η + r (∇u − ν))·∇φ for corners 1 and 2 of each triangle.</summary>
internal readonly ref struct ForceKernel(Geometry geometry, TriangleState state, Span<double> force1, Span<double> force2) : ILaneKernel
{
    private readonly Span<double> force1 = force1, force2 = force2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        for (int i = start; i < end; i += T.Count)
        {
            (T pullX, T pullY) = PenaltyTensor.Times(
                state, i, T.Load(state.GradX, i) - T.Load(state.NX, i), T.Load(state.GradY, i) - T.Load(state.NY, i));
            T area = T.Load(geometry.Area, i), x = area * (T.Load(state.EX, i) + pullX), y = area * (T.Load(state.EY, i) + pullY);
            (x * T.Load(geometry.X1, i) + y * T.Load(geometry.Y1, i)).Store(force1, i);
            (x * T.Load(geometry.X2, i) + y * T.Load(geometry.Y2, i)).Store(force2, i);
        }
    }
}
