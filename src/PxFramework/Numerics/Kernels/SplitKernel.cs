using System.Runtime.CompilerServices;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// ν = t z / |z| and η = z − r ν, under a scalar r, for a batch that begins at triangle <paramref name="offset"/>.
/// </summary>
[SkipLocalsInit]
internal readonly ref struct SplitKernel(
    AcceleratorContext z, int offset, ReadOnlySpan<double> magnitudes, ReadOnlySpan<double> roots)
    : ILaneKernel
{
    private readonly ReadOnlySpan<double> magnitudes = magnitudes, roots = roots;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        TriangleState state = z.Triangles;
        var law = new LawBatch(stackalloc double[LawBatch.Width * T.Count]);
        for (int j = start, i = offset + start; j < end; i += T.Count, j += T.Count)
        {
            T t = T.Load(roots, j), magnitude = T.Load(magnitudes, j), flux = magnitude - T.Load(state.R, i) * t;

            // Where r t is close to |z| that difference cancels, and the equal g(t) does not.
            T losesDigits = flux < 1e-3 * magnitude;
            if (!T.All(T.Select(losesDigits, 1, 0) < 0.5))
            {
                T.Log(t).Store(law.LogT, 0);
                state.Law.Flux(i, law.LogT, law.LogFlux, law.Growth);
                flux = T.Select(losesDigits, T.Exp(T.Load(law.LogFlux, 0)), flux);
            }

            T inverse = 1 / T.Max(magnitude, Lanes.Tiny), x = T.Load(z.ZXArray, i) * inverse, y = T.Load(z.ZYArray, i) * inverse;
            (t * x).Store(state.NX, i);
            (t * y).Store(state.NY, i);
            (flux * x).Store(state.EX, i);
            (flux * y).Store(state.EY, i);
        }
    }
}
