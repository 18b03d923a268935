using System.Runtime.CompilerServices;

namespace PxFramework.Simd;

/// <summary>The least and greatest of some values. They mean nothing unless all the values are finite.</summary>
internal readonly record struct Extremes(double Least, double Greatest, bool AreFinite)
{
    /// <summary>The largest magnitude, or NaN if a value is not finite.</summary>
    public double Magnitude => AreFinite ? Math.Max(0, Math.Max(-Least, Greatest)) : double.NaN;

    public static Extremes Of(ReadOnlySpan<double> values)
    {
        Span<double> found = [double.PositiveInfinity, double.NegativeInfinity, 0];
        Lanes.Run(new Kernel(values, found), 0, values.Length);
        return new(found[0], found[1], found[2] == 0);
    }

    private readonly ref struct Kernel(ReadOnlySpan<double> values, Span<double> found) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> values = values;
        private readonly Span<double> found = found;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            T least = found[0], greatest = found[1], zero = 0;
            for (int i = start; i < end; i += T.Count)
            {
                T value = T.Load(values, i);
                least = T.Min(least, value);
                greatest = T.Max(greatest, value);
                zero = zero + value * 0;
            }

            Span<double> lanes = stackalloc double[2 * T.Count];
            least.Store(lanes, 0);
            greatest.Store(lanes, T.Count);
            for (int lane = 0; lane < T.Count; lane++)
            {
                (found[0], found[1]) = (Math.Min(found[0], lanes[lane]), Math.Max(found[1], lanes[T.Count + lane]));
            }

            found[2] += T.Sum(zero);
        }
    }
}
