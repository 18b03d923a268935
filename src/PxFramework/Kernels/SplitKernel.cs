using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>ν = t z / |z| and η = z − r ν, for a batch that begins at triangle <paramref name="offset"/>.</summary>
internal readonly ref struct SplitKernel(RootBatch batch, ReadOnlySpan<double> zx, ReadOnlySpan<double> zy, TriangleState state, int offset)
    : ILaneKernel
{
    private readonly RootBatch batch = batch;
    private readonly ReadOnlySpan<double> zx = zx, zy = zy;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        for (int i = start; i < end; i += T.Count)
        {
            T t = T.Load(batch.Roots, i), magnitude = T.Load(batch.Magnitude, i);
            T flux = magnitude - T.Load(batch.Penalty, i) * t;

            // Where r t is close to |z| that difference cancels, and the equal a t^(p−1) does not.
            T keepsDigits = flux > 1e-3 * magnitude;
            if (!T.All(keepsDigits))
            {
                flux = T.Select(keepsDigits, flux, T.Exp(T.Load(batch.LogCoefficient, i) + (T.Load(batch.Exponent, i) - 1) * T.Log(t)));
            }

            T inverse = 1 / T.Max(magnitude, Lanes.Tiny), x = T.Load(zx, i) * inverse, y = T.Load(zy, i) * inverse;
            (t * x).Store(state.NX, offset + i);
            (t * y).Store(state.NY, offset + i);
            (flux * x).Store(state.EX, offset + i);
            (flux * y).Store(state.EY, offset + i);
        }
    }
}
