using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Certification.Flux;

/// <summary>
/// A bound from above on ∫ G(|∇u|) + G*(|τ|) − τ·∇u over each triangle. G* is convex and τ is linear, so on each
/// quarter of the
/// triangle the mean of the corner values is above the true mean.
/// </summary>
/// <param name="geometry">The triangles.</param>
/// <param name="state">∇u and the law.</param>
/// <param name="flux">τ.</param>
/// <param name="primal">G(|∇u|).</param>
/// <param name="gaps">Receives the bounds, which are +∞ where τ is more than the law can carry.</param>
[SkipLocalsInit]
internal readonly struct GapKernel(
    Geometry geometry, TriangleState state, TrialFlux flux, double[] primal, double[] gaps) : ILaneKernel
{
    /// <summary>The corners of the four quarters.</summary>
    public static readonly (double S, double T, double Weight)[] Rule =
        [(0, 0, 1.0 / 12), (1, 0, 1.0 / 12), (0, 1, 1.0 / 12), (0.5, 0, 0.25), (0.5, 0.5, 0.25), (0, 0.5, 0.25)];

    public static readonly (double S, double T, double Weight)[] Centre = [(1.0 / 3, 1.0 / 3, 1)];

    /// <summary>Without an outflow τ is constant, and one point serves.</summary>
    public static (double S, double T, double Weight)[] RuleFor(TrialFlux flux, int start, int end) =>
        flux.Outflow.AsSpan(start..end).ContainsAnyExcept(0.0) ? Rule : Centre;

    /// <summary>∂τ / ∂outflow at a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T X, T Y) Reach<T>(Geometry geometry, int i, double s, double t)
        where T : struct, ILanes<T> =>
        ((s - 1.0 / 3) * T.Load(geometry.Y2, i) - (t - 1.0 / 3) * T.Load(geometry.Y1, i),
            (t - 1.0 / 3) * T.Load(geometry.X1, i) - (s - 1.0 / 3) * T.Load(geometry.X2, i));

    /// <summary>A length whose square may be out of range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Length<T>(T x, T y)
        where T : struct, ILanes<T>
    {
        T size = T.Max(T.Max(T.Abs(x), T.Abs(y)), Lanes.Tiny), inverse = 1 / size;
        return size * Lanes.Length(x * inverse, y * inverse);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        int count = end - start;
        Span<double> sizes = stackalloc double[count], logT = stackalloc double[count], dual = stackalloc double[count];
        for (int i = start; i < end; i += T.Count)
        {
            T x = T.Load(state.GradX, i), y = T.Load(state.GradY, i);
            T power = (T.Load(flux.SigmaX, i) + T.Load(flux.DeltaX, i)) * x
                + (T.Load(flux.SigmaY, i) + T.Load(flux.DeltaY, i)) * y;
            (T.Load(geometry.Area, i) * (T.Load(primal, i) - power)).Store(gaps, i);
            (0.5 * T.Log(x * x + y * y)).Store(logT, i - start);
        }

        foreach ((double s, double t, double weight) in RuleFor(flux, start, end))
        {
            for (int i = start; i < end; i += T.Count)
            {
                (T x, T y) = Reach<T>(geometry, i, s, t);
                T outflow = T.Load(flux.Outflow, i);
                Length(T.Load(flux.SigmaX, i) + T.Load(flux.DeltaX, i) + outflow * x,
                    T.Load(flux.SigmaY, i) + T.Load(flux.DeltaY, i) + outflow * y)
                    .Store(sizes, i - start);
            }

            EnergyDensity.Dual(state.Law, start, sizes, logT, dual);
            for (int i = start; i < end; i += T.Count)
            {
                (T.Load(gaps, i) + weight * T.Load(geometry.Area, i) * T.Load(dual, i - start)).Store(gaps, i);
            }
        }
    }
}
