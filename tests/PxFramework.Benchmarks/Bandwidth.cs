using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PxFramework.Benchmarks;

/// <summary>The machine's memory bandwidth, by the triad of McCalpin's STREAM: a = b + 3 c.</summary>
internal static class Bandwidth
{
    private const int Length = 1 << 26;
    private const int Passes = 8;

    /// <summary>Two reads and a write, as STREAM counts. The cache may also read a before it is written.</summary>
    private const double Gigabytes = 3e-9 * sizeof(double) * Length;

    public static void Triad()
    {
        Table.Start($"Memory bandwidth: a = b + 3 c on {Gigabytes:0.0} GB, at 24 bytes an element",
            "Threads", "Bandwidth", "Over one thread");
        double[] a = Filled(0);
        double[] b = Filled(1);
        double[] c = Filled(2);
        double one = Fastest(1, a, b, c);
        Table.Row("1", $"{Gigabytes / one:0.0} GB/s", "");
        double two = Fastest(2, a, b, c);
        Table.Row("2", $"{Gigabytes / two:0.0} GB/s", $"{one / two:0.00}×");
    }

    private static double[] Filled(double value)
    {
        var array = new double[Length];
        Array.Fill(array, value);
        return array;
    }

    private static double Fastest(int threads, double[] a, double[] b, double[] c)
    {
        Array.Clear(a);
        int share = Length / threads;
        double best = double.PositiveInfinity;
        for (int pass = 0; pass < Passes; pass++)
        {
            var clock = Stopwatch.StartNew();
            Parallel.For(0, threads, part =>
            {
                int start = part * share;
                Sweep(a.AsSpan(start, share), b.AsSpan(start, share), c.AsSpan(start, share));
            });
            best = Math.Min(best, clock.Elapsed.TotalSeconds);
        }

        return a.All(value => value == 7) ? best : throw new InvalidOperationException("The triad's sums are wrong.");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(Span<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c)
    {
        Span<Vector<double>> wideA = MemoryMarshal.Cast<double, Vector<double>>(a);
        ReadOnlySpan<Vector<double>> wideB = MemoryMarshal.Cast<double, Vector<double>>(b);
        ReadOnlySpan<Vector<double>> wideC = MemoryMarshal.Cast<double, Vector<double>>(c);
        for (int i = 0; i < wideA.Length; i++)
        {
            wideA[i] = wideB[i] + 3.0 * wideC[i];
        }
    }
}
