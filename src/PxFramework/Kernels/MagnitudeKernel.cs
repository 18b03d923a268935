using System.Runtime.CompilerServices;
using PxFramework.Simd;
using PxFramework.Solving;

namespace PxFramework.Kernels;

/// <summary>|z|. It is taken as r |z / r|, because z / r is of the size of a gradient, while z² may be out of range.</summary>
internal readonly ref struct MagnitudeKernel(ReadOnlySpan<double> zx, ReadOnlySpan<double> zy, ReadOnlySpan<double> penalty, Span<double> magnitude)
    : ILaneKernel
{
    private readonly ReadOnlySpan<double> zx = zx, zy = zy, penalty = penalty;
    private readonly Span<double> magnitude = magnitude;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        T total = 0;
        for (int i = start; i < end; i += T.Count)
        {
            T r = T.Load(penalty, i), inverse = 1 / r;
            T length = r * Lanes.Length(T.Load(zx, i) * inverse, T.Load(zy, i) * inverse);
            length.Store(magnitude, i);
            total += length;
        }

        if (!double.IsFinite(T.Sum(total)))
        {
            throw new OutOfRangeException();
        }
    }
}
