using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace PxFramework.Simd;

/// <summary>
/// exp and log for AVX-512, to about two units in the last place. The runtime's own are calls, which spill every register of
/// the kernel around them, and these inline.
/// </summary>
internal static class WideFunctions
{
    private const double Ln2High = 0.6931471803691238, Ln2Low = 1.9082149292705877e-10, Log2E = 1.4426950408889634;

    /// <summary>2^n e^r, with |r| ≤ ½ log 2 and Taylor's series to r^13.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Exp(Vector512<double> x)
    {
        Vector512<double> n = Avx512F.RoundScale(x * Log2E, 0);
        Vector512<double> r = Fma(n, Of(-Ln2Low), Fma(n, Of(-Ln2High), x)), r2 = r * r, r4 = r2 * r2;
        Vector512<double> low = Fma(Line(1.0 / 24, 1.0 / 120, r), r2, Line(1.0 / 2, 1.0 / 6, r));
        Vector512<double> middle = Fma(Line(1.0 / 40320, 1.0 / 362880, r), r2, Line(1.0 / 720, 1.0 / 5040, r));
        Vector512<double> high = Fma(Line(1.0 / 479001600, 1.0 / 6227020800, r), r2, Line(1.0 / 3628800, 1.0 / 39916800, r));
        return Avx512F.Scale(Fma(Fma(Fma(high, r4, middle), r4, low), r2, r) + Of(1), n);
    }

    /// <summary>n log 2 + 2 atanh s for x = 2^n m, with m in [3/4, 3/2), s = (m − 1) / (m + 1), and the series to s^21.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Log(Vector512<double> x)
    {
        Vector512<double> m = Avx512F.GetMantissa(x, 3), n = Avx512F.GetExponent(x) - Avx512F.GetExponent(m);
        Vector512<double> s = (m - Of(1)) / (m + Of(1)), q = s * s, q2 = q * q, q4 = q2 * q2;
        Vector512<double> low = Fma(Line(2.0 / 7, 2.0 / 9, q), q2, Line(2.0 / 3, 2.0 / 5, q));
        Vector512<double> middle = Fma(Line(2.0 / 15, 2.0 / 17, q), q2, Line(2.0 / 11, 2.0 / 13, q));
        Vector512<double> series = Fma(Fma(Line(2.0 / 19, 2.0 / 21, q), q4, middle), q4, low);
        return Fma(n, Of(Ln2High + Ln2Low), Fma(series * q, s, s + s));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Of(double value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Fma(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Avx512F.FusedMultiplyAdd(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Line(double constant, double slope, Vector512<double> x) => Fma(Of(slope), x, Of(constant));
}
