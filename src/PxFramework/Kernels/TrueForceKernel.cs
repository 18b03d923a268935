using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// The equation's own forces ∫ K ∇u·∇φ for corners 1 and 2, and log K, of each triangle, where K = a |∇u|^(p−2).
/// Where K far exceeds r, a matrix made from r would magnify rounding in K ∇u, so only a share of its difference from σ is taken.
/// </summary>
internal readonly ref struct TrueForceKernel(Geometry geometry, TriangleState state, Span<double> force1, Span<double> force2, double[] logStiffness)
    : ILaneKernel
{
    private const double LargestRatio = 100;

    private readonly Span<double> force1 = force1, force2 = force2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        for (int i = start; i < end; i += T.Count)
        {
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i);
            T log = T.Load(state.LogA, i) + (T.Load(state.P, i) - 2) * T.Log(Lanes.Length(x, y));
            T whole = T.Exp(log), stiffness = T.Min(whole, LargestRatio * T.Load(state.R, i)),
                rest = 1 - stiffness / whole, area = T.Load(geometry.Area, i);
            (x, y) = (area * (stiffness * x + rest * T.Load(state.SigX, i)), area * (stiffness * y + rest * T.Load(state.SigY, i)));
            log.Store(logStiffness, i);
            (x * T.Load(geometry.X1, i) + y * T.Load(geometry.Y1, i)).Store(force1, i);
            (x * T.Load(geometry.X2, i) + y * T.Load(geometry.Y2, i)).Store(force2, i);
        }
    }
}
