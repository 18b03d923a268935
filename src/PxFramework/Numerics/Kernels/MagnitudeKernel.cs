using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>
/// The data of step 2 for a batch that begins at triangle <paramref name="offset"/>: |z|, and with a
/// direction the shares of z² along and across it. It takes r |z / r|, because z² may be out of range.
/// </summary>
internal readonly ref struct MagnitudeKernel(
    AcceleratorContext z, int offset, Span<double> magnitude, Span<double> along, Span<double> across)
    : ILaneKernel
{
    private readonly Span<double> magnitude = magnitude, along = along, across = across;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        TriangleState state = z.Triangles;
        T total = 0;
        for (int j = start, i = offset + start; j < end; i += T.Count, j += T.Count)
        {
            T r = T.Load(state.R, i), inverse = 1 / r, x = T.Load(z.ZXArray, i) * inverse, y = T.Load(z.ZYArray, i) * inverse;
            T square = x * x + y * y, length = r * T.Sqrt(square);
            length.Store(magnitude, j);
            total += length;
            if (state.HasDirection)
            {
                T ex = T.Load(state.DX, i), ey = T.Load(state.DY, i), first = x * ex + y * ey, second = y * ex - x * ey;
                T share = 1 / T.Max(square, Lanes.Tiny);
                (first * first * share).Store(along, j);
                (second * second * share).Store(across, j);
            }
        }

        if (!double.IsFinite(T.Sum(total)))
        {
            throw new OutOfRangeException();
        }
    }
}
