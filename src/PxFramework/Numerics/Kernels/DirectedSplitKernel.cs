using System.Runtime.CompilerServices;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// ν = t q and η = g q, with qᵢ = zᵢ / (rᵢ t + g) in the frame of the penalty's direction, for a batch that begins at
/// triangle <paramref name="offset"/>. |q|² is 1 for the true law, and 1 − μ / (t g) − ε / t for a rounded one.
/// </summary>
[SkipLocalsInit]
internal readonly ref struct DirectedSplitKernel(
    AcceleratorContext z, int offset, ReadOnlySpan<double> magnitudes, ReadOnlySpan<double> roots)
    : ILaneKernel
{
    /// <summary>If |q|² is further off, the root is at 0 or at a jump of the law, where g is whatever mends that.</summary>
    private const double Slack = 1e-10;
    private const int MostSteps = 8;

    /// <summary>A g that is this far from r t and |z| might as well be 0 or infinite.</summary>
    private const double Range = 1e100;

    private readonly ReadOnlySpan<double> magnitudes = magnitudes, roots = roots;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        TriangleState state = z.Triangles;
        var law = new LawBatch(stackalloc double[LawBatch.Width * (end - start)]);
        for (int j = start; j < end; j += T.Count)
        {
            T.Log(T.Load(roots, j)).Store(law.LogT, j - start);
        }

        state.Law.Flux(offset + start, law.LogT, law.LogFlux, law.Growth);
        bool isRounded = state.Rounding is not null;
        (double logMu, double epsilon) = (state.Rounding?.LogEnergy ?? 0, state.Rounding?.Gradient ?? 0);
        for (int j = start, i = offset + start; j < end; i += T.Count, j += T.Count)
        {
            T t = T.Load(roots, j), magnitude = T.Load(magnitudes, j), logFlux = T.Load(law.LogFlux, j - start);
            (T ex, T ey, T k) = PenaltyTensor.Frame<T>(state, i);
            T pull = T.Load(state.R, i) * t, carried = T.Min(T.Exp(logFlux), Range * T.Max(magnitude, pull));

            // Fluxes are in units of the largest at hand. Only a rounded law's root can be beyond |z|.
            T unit = T.Max(isRounded ? T.Max(magnitude, T.Max(carried, pull)) : magnitude, Lanes.Tiny), inverse = 1 / unit;
            T x = T.Load(z.ZXArray, i) * inverse, y = T.Load(z.ZYArray, i) * inverse;
            T z1 = x * ex + y * ey, z2 = y * ex - x * ey, pull1 = pull * inverse * k, pull2 = pull * inverse / k;
            T g = T.Select(t > 0, T.Min(1, T.Max(carried * inverse, isRounded ? 1 / Range : 0)), 1), q1 = 0, q2 = 0;
            T rounding = isRounded ? T.Exp(T.Min(0, logMu - T.Load(law.LogT, j - start) - logFlux)) : 0;
            T resolution = isRounded ? epsilon / T.Max(t, Lanes.Tiny) : 0;
            for (int step = 0; step < MostSteps; step++)
            {
                T over1 = 1 / (pull1 + g), over2 = 1 / (pull2 + g);
                q1 = z1 * over1;
                q2 = z2 * over2;
                T square = q1 * q1 + q2 * q2 + rounding + resolution;
                T miss = T.Select(magnitude > Lanes.Tiny, T.Abs(square - 1), 0);
                if (T.All(miss < Slack))
                {
                    break;
                }

                T rate = q1 * q1 * over1 + q2 * q2 * over2 + 0.5 * rounding / g;
                T better = T.Max(g + (T.Sqrt(square) - 1) * square / T.Max(rate, 1 / Range), 0.1 * g);
                better = T.Select(miss < Slack, g, T.Min(better, 1e3));
                rounding *= g / better;
                g = better;
            }

            T unitX = q1 * ex - q2 * ey, unitY = q1 * ey + q2 * ex, flux = g * unit;
            (t * unitX).Store(state.NX, i);
            (t * unitY).Store(state.NY, i);
            (flux * unitX).Store(state.EX, i);
            (flux * unitY).Store(state.EY, i);
        }
    }
}
