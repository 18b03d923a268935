using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PxFramework.Simd;
using static PxFramework.Plugins.LinearSolvers.Supernodal.Front;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>The numeric factorisation, in place. Subtrees run side by side; in the large fronts above them, the threads share the strips.</summary>
internal sealed unsafe class Factorization
{
    private readonly Factor factor;
    private readonly LinearSystem system;
    private readonly Action<int> factorSubtree;
    private readonly Action<int> eliminateBorderStrip;
    private readonly Action<int> updateBorderStrip;
    private int shared;

    public Factorization(Factor factor, LinearSystem system)
    {
        (this.factor, this.system) = (factor, system);
        factorSubtree = task => Lanes.RunWidest(new Kernel(this, Stage.WholeFronts), factor.Subtrees[task].Start, factor.Subtrees[task].End);
        eliminateBorderStrip = strip =>
            Lanes.RunWidest(new Kernel(this, Stage.Strips), factor.Fronts[shared].PivotStrips + strip, factor.Fronts[shared].PivotStrips + strip + 1);
        updateBorderStrip = strip => Lanes.RunWidest(new Kernel(this, Stage.Updates), strip, strip + 1);
    }

    private enum Stage
    {
        WholeFronts,
        Strips,
        Updates,
    }

    public void Run()
    {
        system.Run.For(factor.Subtrees.Length, factorSubtree);
        foreach (int front in factor.Top)
        {
            Assemble(shared = front);
            Lanes.RunWidest(new Kernel(this, Stage.Strips), 0, factor.Fronts[front].PivotStrips);
            system.Run.For(factor.Fronts[front].BorderStrips, eliminateBorderStrip);
            system.Run.For(factor.Fronts[front].BorderStrips, updateBorderStrip);
        }
    }

    /// <summary>Sums a front from its entries of A and its children's updates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(int index)
    {
        system.Run.Cancellation.ThrowIfCancellationRequested();
        ref Front front = ref factor.Fronts[index];
        NativeMemory.Clear(front.Panel, (nuint)front.PanelSize * sizeof(double));
        NativeMemory.Clear(front.Update, (nuint)front.UpdateSize * sizeof(double));
        ReadOnlySpan<double> values = system.Values;
        foreach ((int source, int target) in factor.Entries.AsSpan(front.FirstEntry..front.EndEntry))
        {
            front.Panel[target] = values[source];
        }

        if (front.FirstChild >= 0)
        {
            ExtendAdd(front, factor.Fronts[front.FirstChild]);
            ExtendAdd(front, factor.Fronts[index - 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExtendAdd(in Front parent, in Front child)
    {
        ReadOnlySpan<int> rows = factor.RowsInParent.AsSpan(child.FirstRow, child.Height);
        int pivotRows = Strip * parent.PivotStrips, pivots = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            // The first columns of a row go to the parent's panel, and the others to its update.
            (int strip, int lane) = ((int)((uint)rows[i] / Strip), (int)((uint)rows[i] % Strip));
            pivots += rows[i] < pivotRows ? 1 : 0;
            double* source = child.Update + TriangleStart(i / Strip) + i % Strip, target = parent.Panel + parent.StripStart(strip) + lane;
            foreach (int column in rows[..pivots])
            {
                target[Strip * column] += *source;
                source += Strip;
            }

            target = parent.Update + TriangleStart(strip - parent.PivotStrips) + lane - Strip * pivotRows;
            foreach (int column in rows[pivots..(i + 1)])
            {
                target[Strip * column] += *source;
                source += Strip;
            }
        }
    }

    /// <summary>Finishes one strip of L, from the pivot strips above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Eliminate<T>(in Front front, int strip)
        where T : struct, ILanes<T>
    {
        double* own = front.Panel + front.StripStart(strip);
        for (int above = 0; above <= strip && above < front.PivotStrips; above++)
        {
            (int done, int columns) = (Strip * above, Math.Min(Strip, front.Width - Strip * above));
            double* pivot = front.Panel + TriangleStart(above), tile = own + Strip * done;
            if (done > 0)
            {
                Tiles.SubtractProduct<T>(tile, own, pivot, done, columns);
            }

            if (above == strip)
            {
                Tiles.FactorAndInvert(tile, columns);
            }
            else
            {
                Tiles.ApplyInverse<T>(tile, pivot + Strip * done, columns);
            }
        }
    }

    /// <summary>One strip of the Schur complement, U −= L_border L_borderᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Update<T>(in Front front, int strip)
        where T : struct, ILanes<T>
    {
        double* border = front.Panel + front.StripStart(front.PivotStrips), tiles = front.Update + TriangleStart(strip);
        long stride = Strip * front.Width;
        for (int other = 0; other <= strip; other++)
        {
            Tiles.SubtractProduct<T>(tiles + Strip * Strip * other, border + stride * strip, border + stride * other, front.Width, Strip);
        }
    }

    private readonly struct Kernel(Factorization owner, Stage stage) : ILaneKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i++)
            {
                ref Front front = ref owner.factor.Fronts[stage == Stage.WholeFronts ? i : owner.shared];
                if (stage == Stage.Strips)
                {
                    Eliminate<T>(front, i);
                    continue;
                }

                if (stage == Stage.Updates)
                {
                    Update<T>(front, i);
                    continue;
                }

                owner.Assemble(i);
                for (int strip = 0; strip < front.Strips; strip++)
                {
                    Eliminate<T>(front, strip);
                    if (strip >= front.PivotStrips)
                    {
                        Update<T>(front, strip - front.PivotStrips);
                    }
                }
            }
        }
    }
}
