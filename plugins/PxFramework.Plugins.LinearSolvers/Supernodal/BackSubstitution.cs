using System.Runtime.CompilerServices;
using PxFramework.Simd;
using static PxFramework.Plugins.LinearSolvers.Supernodal.Front;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>Solves Lᵀ x = y down the tree. A front takes x on its border from its parent, and leaves x in all of its rows.</summary>
internal readonly unsafe struct BackSubstitution(Factor factor) : ILaneKernel
{
    /// <summary>From this many unknowns on, the factor is larger than the caches.</summary>
    private const int Uncached = 100_000;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        double* sums = stackalloc double[Strip];
        for (int index = end - 1; index >= start; index--)
        {
            ref Front front = ref factor.Fronts[index];
            if (factor.Order.Length >= Uncached && index - 2 >= start)
            {
                factor.Fronts[index - 2].Prefetch();
            }

            double* border = front.Work + Strip * front.PivotStrips, above = front.Height > 0 ? factor.Fronts[front.Parent].Work : null;
            foreach (int row in factor.RowsInParent.AsSpan(front.FirstRow, front.Height))
            {
                *border++ = above[row];
            }

            for (int s = front.PivotStrips - 1; s >= 0; s--)
            {
                SumBelow<T>(front, s, sums);
                double* x = front.Work + Strip * s, inverse = front.Panel + TriangleStart(s) + Strip * Strip * s;
                for (int size = Math.Min(Strip, front.Width - Strip * s), j = size - 1; j >= 0; j--)
                {
                    (sums[j], double value) = (x[j] - sums[j], 0);
                    for (int i = j; i < size; i++)
                    {
                        value += inverse[Strip * j + i] * sums[i];
                    }

                    factor.Vector[factor.Order[front.FirstColumn + Strip * s + j]] = x[j] = value;
                }
            }
        }
    }

    /// <summary>
    /// The products of eight columns with x, over the strips below their diagonal tile. Columns past the width give sums that
    /// are not used.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumBelow<T>(in Front front, int diagonal, double* sums)
        where T : struct, ILanes<T>
    {
        T s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
        double* tile = front.Panel + front.StripStart(diagonal + 1) + Strip * Strip * diagonal;
        for (int s = diagonal + 1, strips = front.Strips; s < strips; tile += Strip * Math.Min(Strip * ++s, front.Width))
        {
            for (int lane = 0; lane < Strip; lane += T.Count)
            {
                T x = Tiles.Load<T>(front.Work + Strip * s + lane);
                s0 = T.MultiplyAdd(Tiles.Load<T>(tile + lane), x, s0);
                s1 = T.MultiplyAdd(Tiles.Load<T>(tile + lane + Strip), x, s1);
                s2 = T.MultiplyAdd(Tiles.Load<T>(tile + lane + 2 * Strip), x, s2);
                s3 = T.MultiplyAdd(Tiles.Load<T>(tile + lane + 3 * Strip), x, s3);
                s4 = T.MultiplyAdd(Tiles.Load<T>(tile + lane + 4 * Strip), x, s4);
                s5 = T.MultiplyAdd(Tiles.Load<T>(tile + lane + 5 * Strip), x, s5);
                s6 = T.MultiplyAdd(Tiles.Load<T>(tile + lane + 6 * Strip), x, s6);
                s7 = T.MultiplyAdd(Tiles.Load<T>(tile + lane + 7 * Strip), x, s7);
            }
        }

        (sums[0], sums[1], sums[2], sums[3]) = (T.Sum(s0), T.Sum(s1), T.Sum(s2), T.Sum(s3));
        (sums[4], sums[5], sums[6], sums[7]) = (T.Sum(s4), T.Sum(s5), T.Sum(s6), T.Sum(s7));
    }
}
