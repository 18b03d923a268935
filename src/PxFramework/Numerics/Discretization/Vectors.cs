using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Discretization;

/// <summary>Norms and products of vertex vectors. NaN in gives NaN out.</summary>
internal static class Vectors
{
    /// <summary>The relative spacing of doubles.</summary>
    public const double Rounding = 2.2e-16;

    public static double MaxAbs(ReadOnlySpan<double> values) => Extremes.Of(values).Magnitude;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double MaxDistance(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double max = 0;
        for (int i = 0; i < left.Length; i++)
        {
            max = Math.Max(max, Math.Abs(left[i] - right[i]));
        }

        return max;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static void ScaleByPowerOfTwo(Span<double> values, int power)
    {
        foreach (ref double value in power == 0 ? [] : values)
        {
            value = Math.ScaleB(value, power);
        }
    }

    /// <summary>A ratio of norms, in which nothing out of nothing is 0.</summary>
    public static double Ratio(double part, double whole) => part == 0 ? 0 : part / whole;
}
