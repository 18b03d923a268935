using System.Runtime.CompilerServices;
using PxFramework.Simd;
using static PxFramework.Plugins.LinearSolvers.Supernodal.Front;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>Solves L y = b up the tree. A front keeps y in its pivot rows, and in its border rows what its parent has to add.</summary>
internal readonly unsafe struct ForwardSubstitution(Factor factor) : ILaneKernel
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        double* pivots = stackalloc double[Strip];
        for (int index = start; index < end; index++)
        {
            ref Front front = ref factor.Fronts[index];
            Gather<T>(front, index);
            double* strip = front.Panel, work = front.Work;
            for (int s = 0, strips = front.Strips, pivotStrips = front.PivotStrips; s < strips; s++)
            {
                int known = Math.Min(Strip * s, front.Width), own = s < pivotStrips ? Math.Min(Strip, front.Width - known) : 0;
                for (int lane = 0; lane < Strip; lane += T.Count)
                {
                    Tiles.Store((own > 0 ? pivots : work + Strip * s) + lane,
                        Tiles.Load<T>(work + Strip * s + lane) - Tiles.Product<T>(strip + lane, work, known));
                }

                for (int lane = 0; lane < Strip && own > 0; lane += T.Count)
                {
                    Tiles.Store(work + Strip * s + lane, Tiles.Product<T>(strip + Strip * known + lane, pivots, own));
                }

                strip += Strip * (known + own);
            }
        }
    }

    /// <summary>Sums a front's rows from the vector and from its children's borders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Gather<T>(in Front front, int index)
        where T : struct, ILanes<T>
    {
        double* work = front.Work;
        for (int row = 0, rows = Strip * front.Strips; row < rows; row += T.Count)
        {
            Tiles.Store<T>(work + row, 0);
        }

        foreach (int unknown in factor.Order.AsSpan(front.FirstColumn, front.Width))
        {
            *work++ = factor.Vector[unknown];
        }

        for (int child = front.FirstChild; child >= 0; child = child == front.FirstChild ? index - 1 : -1)
        {
            ref Front from = ref factor.Fronts[child];
            double* border = from.Work + Strip * from.PivotStrips;
            foreach (int row in factor.RowsInParent.AsSpan(from.FirstRow, from.Height))
            {
                front.Work[row] += *border++;
            }
        }
    }
}
