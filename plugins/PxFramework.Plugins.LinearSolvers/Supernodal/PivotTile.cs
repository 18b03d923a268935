using System.Runtime.CompilerServices;
using PxFramework.Simd;
using static PxFramework.Plugins.LinearSolvers.Supernodal.Front;
using static PxFramework.Plugins.LinearSolvers.Supernodal.Tiles;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>
/// Factorises a diagonal tile without reading its diagonal, as Grassmann, Taksar and Heyman do: a pivot is its row's sum
/// less the row's other entries. The usual pivot is a difference, which cancels where a stiff part is weakly held.
/// </summary>
internal static unsafe class PivotTile
{
    /// <summary>
    /// Positive couplings, from obtuse triangles, can still cancel. A pivot is then raised to its rounding error.
    /// </summary>
    private const double Rounding = 4e-16;

    /// <summary>
    /// Replaces the lower triangle by the inverse of its Cholesky factor, and the rest by zeros. With the inverse, triangular
    /// solves become products, which vectorise.
    /// </summary>
    /// <param name="tile">The tile.</param>
    /// <param name="sums">The sum of each row within the tile. It is overwritten.</param>
    /// <param name="weights">The weight of each column in those sums.</param>
    /// <param name="size">The number of columns.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public static void FactorAndInvert<T>(double* tile, double* sums, double* weights, int size)
        where T : struct, ILanes<T>
    {
        double* lower = stackalloc double[Strip * Strip], roots = stackalloc double[Strip];
        for (int j = 0; j < size; j++)
        {
            double* column = tile + Strip * j, factor = lower + Strip * j;
            double pivot = sums[j], magnitude = Math.Abs(pivot);
            for (int i = j + 1; i < size; i++)
            {
                pivot -= column[i] * weights[i];
                magnitude += Math.Abs(column[i] * weights[i]);
            }

            double root = roots[j] = Math.Sqrt(weights[j] / double.MaxNative(pivot, Rounding * magnitude + Lanes.Tiny));
            for (int lane = 0; lane < Strip; lane += T.Count)
            {
                T entries = root * Load<T>(column + lane);
                Store(factor + lane, entries);
                for (int k = j + 1; k < size; k++)
                {
                    double* target = tile + Strip * k + lane;
                    Store(target, Load<T>(target) - entries * (root * column[k]));
                }
            }

            for (int k = j + 1; k < size; k++)
            {
                sums[k] -= root * column[k] * (root * sums[j]);
            }
        }

        Invert<T>(tile, lower, roots, size);
    }

    /// <summary>L⁻¹ L = 1 gives each column of L⁻¹ from the later ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Invert<T>(double* tile, double* lower, double* roots, int size)
        where T : struct, ILanes<T>
    {
        ReadOnlySpan<double> unit = [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0];
        for (int lane = 0; lane < Strip; lane += T.Count)
        {
            for (int k = size - 1; k >= 0; k--)
            {
                T sum = T.Load(unit, Strip - 1 - k + lane);
                for (int j = size - 1; j > k; j--)
                {
                    sum -= Load<T>(tile + Strip * j + lane) * lower[Strip * k + j];
                }

                Store(tile + Strip * k + lane, sum * roots[k]);
            }
        }
    }
}
