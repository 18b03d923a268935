using System.Runtime.CompilerServices;
using PxFramework.Simd;
using static PxFramework.Plugins.LinearSolvers.Supernodal.Front;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>The dense kernels, on tiles of eight rows whose columns follow each other in memory.</summary>
internal static unsafe class Tiles
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<T>(double* source)
        where T : struct, ILanes<T> => Unsafe.ReadUnaligned<T>(source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(double* target, T value)
        where T : struct, ILanes<T> => Unsafe.WriteUnaligned(target, value);

    /// <summary>
    /// C −= A Bᵀ for the first <paramref name="columns"/> columns of C, where A and B are strips of <paramref name="depth"/>
    /// columns.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractProduct<T>(double* c, double* a, double* b, int depth, int columns)
        where T : struct, ILanes<T>
    {
        for (int lane = 0; lane < Strip; lane += T.Count)
        {
            T s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
            for (double* left = a + lane, right = b, end = b + Strip * depth; right < end; left += Strip, right += Strip)
            {
                T column = Load<T>(left);
                s0 = T.MultiplyAdd(column, right[0], s0);
                s1 = T.MultiplyAdd(column, right[1], s1);
                s2 = T.MultiplyAdd(column, right[2], s2);
                s3 = T.MultiplyAdd(column, right[3], s3);
                s4 = T.MultiplyAdd(column, right[4], s4);
                s5 = T.MultiplyAdd(column, right[5], s5);
                s6 = T.MultiplyAdd(column, right[6], s6);
                s7 = T.MultiplyAdd(column, right[7], s7);
            }

            Subtract(c + lane, 0, s0, columns);
            Subtract(c + lane, 1, s1, columns);
            Subtract(c + lane, 2, s2, columns);
            Subtract(c + lane, 3, s3, columns);
            Subtract(c + lane, 4, s4, columns);
            Subtract(c + lane, 5, s5, columns);
            Subtract(c + lane, 6, s6, columns);
            Subtract(c + lane, 7, s7, columns);
        }
    }

    /// <summary>C = C L⁻ᵀ, given the lower triangular L⁻¹.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ApplyInverse<T>(double* c, double* inverse, int columns)
        where T : struct, ILanes<T>
    {
        for (int lane = 0; lane < Strip; lane += T.Count)
        {
            for (int j = columns - 1; j >= 0; j--)
            {
                T sum = 0;
                for (int k = 0; k <= j; k++)
                {
                    sum = T.MultiplyAdd(Load<T>(c + Strip * k + lane), inverse[Strip * k + j], sum);
                }

                Store(c + Strip * j + lane, sum);
            }
        }
    }

    /// <summary>A strip times a vector, in two sums that do not wait for each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Product<T>(double* strip, double* vector, int count)
        where T : struct, ILanes<T>
    {
        T even = 0, odd = 0;
        int k = 0;
        for (; k + 1 < count; k += 2, strip += 2 * Strip)
        {
            even = T.MultiplyAdd(Load<T>(strip), vector[k], even);
            odd = T.MultiplyAdd(Load<T>(strip + Strip), vector[k + 1], odd);
        }

        return (k < count ? T.MultiplyAdd(Load<T>(strip), vector[k], even) : even) + odd;
    }

    /// <summary>target −= strip · vector, for the eight rows of a strip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractFromRows<T>(double* target, double* strip, double* vector, int count)
        where T : struct, ILanes<T>
    {
        for (int lane = 0; lane < Strip; lane += T.Count)
        {
            Store(target + lane, Load<T>(target + lane) - Product<T>(strip + lane, vector, count));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract<T>(double* c, int column, T sum, int columns)
        where T : struct, ILanes<T>
    {
        if (column < columns)
        {
            Store(c + Strip * column, Load<T>(c + Strip * column) - sum);
        }
    }
}
