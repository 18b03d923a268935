using System.Runtime.CompilerServices;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// ν = t q and η = g q, with the unit vector qᵢ = zᵢ / (rᵢ t + g) in the frame of the penalty's direction, for a batch that begins
/// at triangle <paramref name="offset"/>.
/// </summary>
[SkipLocalsInit]
internal readonly ref struct DirectedSplitKernel(
    AcceleratorContext z, int offset, ReadOnlySpan<double> magnitudes, ReadOnlySpan<double> roots)
    : ILaneKernel
{
    /// <summary>If |q| is further from 1, the root is at 0 or at a jump of the law, where g is whatever makes it 1.</summary>
    private const double Slack = 1e-10;
    private const int MostSteps = 8;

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
        for (int j = start, i = offset + start; j < end; i += T.Count, j += T.Count)
        {
            // Fluxes are in units of |z|.
            T t = T.Load(roots, j), magnitude = T.Load(magnitudes, j), inverse = 1 / T.Max(magnitude, Lanes.Tiny);
            T ex = T.Load(state.DX, i), ey = T.Load(state.DY, i), k = T.Load(state.K, i);
            T x = T.Load(z.ZXArray, i) * inverse, y = T.Load(z.ZYArray, i) * inverse, z1 = x * ex + y * ey, z2 = y * ex - x * ey;
            T mean = T.Load(state.R, i) * t * inverse, pull1 = mean * k, pull2 = mean / k;
            T g = T.Select(t > 0, T.Min(1, T.Exp(T.Load(law.LogFlux, j - start)) * inverse), 1), q1 = 0, q2 = 0;
            for (int step = 0; step < MostSteps; step++)
            {
                T over1 = 1 / (pull1 + g), over2 = 1 / (pull2 + g);
                q1 = z1 * over1;
                q2 = z2 * over2;
                T square = q1 * q1 + q2 * q2, miss = T.Select(magnitude > Lanes.Tiny, T.Abs(square - 1), 0);
                if (T.All(miss < Slack))
                {
                    break;
                }

                T better = g + (T.Sqrt(square) - 1) * square / (q1 * q1 * over1 + q2 * q2 * over2);
                g = T.Select(miss < Slack, g, T.Max(better, 0.1 * g));
            }

            T unitX = q1 * ex - q2 * ey, unitY = q1 * ey + q2 * ex, flux = g * magnitude;
            (t * unitX).Store(state.NX, i);
            (t * unitY).Store(state.NY, i);
            (flux * unitX).Store(state.EX, i);
            (flux * unitY).Store(state.EY, i);
        }
    }
}
