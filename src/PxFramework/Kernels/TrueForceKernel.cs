using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>The equation's own forces ∫ a |∇u|^(p−2) ∇u·∇φ for corners 1 and 2, and log (a |∇u|^(p−2)), of each triangle.</summary>
internal readonly ref struct TrueForceKernel(Geometry geometry, TriangleState state, Span<double> force1, Span<double> force2, double[] logStiffness)
    : ILaneKernel
{
    private readonly Span<double> force1 = force1, force2 = force2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        for (int i = start; i < end; i += T.Count)
        {
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i);
            T log = T.Load(state.LogA, i) + (T.Load(state.P, i) - 2) * T.Log(Lanes.Length(x, y));
            T stiffness = T.Exp(log), area = T.Load(geometry.Area, i);
            (x, y) = (stiffness * x * area, stiffness * y * area);
            log.Store(logStiffness, i);
            (x * T.Load(geometry.X1, i) + y * T.Load(geometry.Y1, i)).Store(force1, i);
            (x * T.Load(geometry.X2, i) + y * T.Load(geometry.Y2, i)).Store(force2, i);
        }
    }
}
