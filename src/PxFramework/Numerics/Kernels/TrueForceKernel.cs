using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>The energy's curvatures on each triangle, as the law gives them at ∇u.</summary>
/// <param name="Secant">K = g(t) / t, the curvature across the gradient.</param>
/// <param name="Growth">The curvature along the gradient, over K.</param>
/// <param name="Larger">The larger of the two, and at least that which a corner meets when it moves by the resolution.</param>
internal sealed record Curvatures(double[] Secant, float[] Growth, double[] Larger);

/// <summary>
/// The equation's own forces ∫ K ∇u·∇φ for corners 1 and 2, and the <see cref="Curvatures"/>. Where K far exceeds r, a matrix
/// made from r would magnify rounding in K ∇u, so only a share of its difference from σ is taken.
/// </summary>
[SkipLocalsInit]
internal readonly struct TrueForceKernel(
    Geometry geometry, TriangleState state, double resolution, double[] force1, double[] force2, Curvatures curvatures) : ILaneKernel
{
    private const double LargestRatio = 100;

    /// <summary>K stays where sums of its products are within the range of a double.</summary>
    private const double LogRange = 670;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        var at = new LawBatch(stackalloc double[LawBatch.Width * (end - start)]);
        var held = new LawBatch(stackalloc double[LawBatch.Width * (end - start)]);
        at.Ask(state, start, state.GradX, state.GradY, 0);
        held.Ask(state, start, state.GradX, state.GradY, resolution);
        for (int i = start, j = 0; i < end; i += T.Count, j += T.Count)
        {
            T log = T.Load(at.LogFlux, j) - T.Load(at.LogT, j), logHeld = T.Load(held.LogFlux, j) - T.Load(held.LogT, j);
            T whole = T.Exp(T.Max(-LogRange, T.Min(LogRange, log))), growth = T.Load(held.Growth, j);
            T area = T.Load(geometry.Area, i);
            T stiffness = T.Min(whole, LargestRatio * T.Load(state.R, i)), rest = 1 - stiffness / whole;
            T fluxX = area * (stiffness * T.Load(state.GradX, i) + rest * T.Load(state.SigX, i));
            T fluxY = area * (stiffness * T.Load(state.GradY, i) + rest * T.Load(state.SigY, i));
            whole.Store(curvatures.Secant, i);
            growth.Store(curvatures.Growth, i);
            (T.Max(1, growth) * T.Exp(T.Max(-LogRange, T.Min(LogRange, T.Max(log, logHeld))))).Store(curvatures.Larger, i);
            (fluxX * T.Load(geometry.X1, i) + fluxY * T.Load(geometry.Y1, i)).Store(force1, i);
            (fluxX * T.Load(geometry.X2, i) + fluxY * T.Load(geometry.Y2, i)).Store(force2, i);
        }
    }
}
