using System.Runtime.CompilerServices;
using PxFramework.Simd;
using static PxFramework.Plugins.LinearSolvers.Supernodal.Front;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>
/// The steps that factorise one front, a block of eight columns at a time. The row sums s ride along in the front's work
/// space as a right-hand side would, so the pivot rows end with y = L⁻¹ s, and the border with the sums of the update.
/// </summary>
internal static unsafe class Elimination
{
    /// <summary>
    /// Finishes a strip's tile in the block before this one, and takes the finished columns off its tile in this one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Reduce<T>(in Front front, int block, int strip)
        where T : struct, ILanes<T>
    {
        double* own = front.Panel + front.StripStart(strip);
        Finish<T>(front, block - 1, own);
        Tiles.SubtractProduct<T>(
            own + Strip * Strip * block, own, front.Panel + TriangleStart(block), Strip * block, front.ColumnsIn(block));
    }

    /// <summary>Factorises a block's diagonal tile, once all of its tiles are reduced.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public static void Pivot<T>(in Front front, int block)
        where T : struct, ILanes<T>
    {
        double* own = front.Panel + TriangleStart(block), tile = own + Strip * Strip * block;
        double* rows = front.Work + Strip * block, sums = stackalloc double[Strip];
        int columns = front.ColumnsIn(block);
        Tiles.SubtractFromRows<T>(rows, own, front.Work, Strip * block);
        SumBelow<T>(front, block, sums);
        for (int j = 0; j < columns; j++)
        {
            sums[j] = rows[j] - sums[j];
        }

        PivotTile.FactorAndInvert<T>(tile, sums, front.Weights + Strip * block, columns);
        Unsafe.CopyBlock(sums, rows, Strip * sizeof(double));
        for (int lane = 0; lane < Strip; lane += T.Count)
        {
            Tiles.Store(rows + lane, Tiles.Product<T>(tile + lane, sums, columns));
        }
    }

    /// <summary>Finishes a border strip of L, and its row sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FinishBorder<T>(in Front front, int strip)
        where T : struct, ILanes<T>
    {
        double* own = front.Panel + front.StripStart(strip);
        if (front.Width > 0)
        {
            Finish<T>(front, front.PivotStrips - 1, own);
            Tiles.SubtractFromRows<T>(front.Work + Strip * strip, own, front.Work, front.Width);
        }
    }

    /// <summary>One strip of the Schur complement, U −= L_border L_borderᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Update<T>(in Front front, int strip)
        where T : struct, ILanes<T>
    {
        double* border = front.Panel + front.StripStart(front.PivotStrips), tiles = front.Update + TriangleStart(strip);
        long stride = Strip * front.Width;
        for (int other = 0; other <= strip; other++)
        {
            Tiles.SubtractProduct<T>(
                tiles + Strip * Strip * other, border + stride * strip, border + stride * other, front.Width, Strip);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Finish<T>(in Front front, int block, double* strip)
        where T : struct, ILanes<T>
    {
        int offset = Strip * Strip * block;
        Tiles.ApplyInverse<T>(strip + offset, front.Panel + TriangleStart(block) + offset, front.ColumnsIn(block));
    }

    /// <summary>The weighted sums of a block's columns below its diagonal tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SumBelow<T>(in Front front, int block, double* sums)
        where T : struct, ILanes<T>
    {
        double* first = front.Panel + front.StripStart(block + 1) + Strip * Strip * block;
        for (int j = 0, columns = front.ColumnsIn(block), strips = front.Strips; j < columns; j++)
        {
            T sum = 0;
            double* column = first + Strip * j;
            for (int s = block + 1; s < strips; column += Strip * Math.Min(Strip * ++s, front.Width))
            {
                for (int lane = 0; lane < Strip; lane += T.Count)
                {
                    sum = T.MultiplyAdd(Tiles.Load<T>(column + lane), Tiles.Load<T>(front.Weights + Strip * s + lane), sum);
                }
            }

            sums[j] = T.Sum(sum);
        }
    }
}
