using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// The equation's own forces ∫ K ∇u·∇φ for corners 1 and 2, and K itself, on each triangle, where K = a |∇u|^(p−2). Where K far
/// exceeds r, a matrix made from r would magnify rounding in K ∇u, so only a share of its difference from σ is taken.
/// The energy's larger curvature is at least that which a corner meets when it moves by <paramref name="resolution"/>.
/// </summary>
internal readonly struct TrueForceKernel(
    Geometry geometry, TriangleState state, double resolution, double[] force1, double[] force2, double[] secant, double[] curvature)
    : ILaneKernel
{
    private const double LargestRatio = 100;

    /// <summary>K stays where sums of its products are within the range of a double.</summary>
    private const double LogRange = 670;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        T logResolution = T.Log(resolution);
        for (int i = start; i < end; i += T.Count)
        {
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i), area = T.Load(geometry.Area, i);
            T log = T.Load(state.LogA, i) + (T.Load(state.P, i) - 2) * T.Log(Lanes.Length(x, y));
            T whole = T.Exp(T.Max(-LogRange, T.Min(LogRange, log)));
            T stiffness = T.Min(whole, LargestRatio * T.Load(state.R, i)), rest = 1 - stiffness / whole;
            T fluxX = area * (stiffness * x + rest * T.Load(state.SigX, i));
            T fluxY = area * (stiffness * y + rest * T.Load(state.SigY, i));
            T p = T.Load(state.P, i), logLeast = T.Load(state.LogA, i) + (p - 2) * (logResolution - 0.5 * T.Log(area));
            whole.Store(secant, i);
            (T.Max(1, p - 1) * T.Exp(T.Max(-LogRange, T.Min(LogRange, T.Max(log, logLeast))))).Store(curvature, i);
            (fluxX * T.Load(geometry.X1, i) + fluxY * T.Load(geometry.Y1, i)).Store(force1, i);
            (fluxX * T.Load(geometry.X2, i) + fluxY * T.Load(geometry.Y2, i)).Store(force2, i);
        }
    }
}
