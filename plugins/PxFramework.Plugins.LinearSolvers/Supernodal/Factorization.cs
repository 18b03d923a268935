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
    private readonly Equilibration scaled;
    private readonly Action<int> factorSubtree;
    private readonly Action<int> runSharedStrip;

    /// <summary>The front that the threads share, and the stage and block that they are at.</summary>
    private int shared, block;
    private Stage stage;

    public Factorization(Factor factor, LinearSystem system, Equilibration scaled)
    {
        this.scaled = scaled;
        this.factor = factor;
        this.system = system;
        factorSubtree = task => Lanes.RunWidest(new Subtree(this), factor.Subtrees[task].Start, factor.Subtrees[task].End);
        runSharedStrip = strip => Lanes.RunWidest(new SharedStrip(this), strip, strip + 1);
    }

    private enum Stage
    {
        Gather,
        ReduceDiagonal,
        ReduceBelow,
        Pivot,
        FinishBorder,
        Update,
    }

    public void Run()
    {
        scaled.Update();
        scaled.Apply(system.RowSums, factor.Vector);
        factor.Weigh(scaled.Scale);
        system.Run.For(factor.Subtrees.Length, factorSubtree);
        foreach (int index in factor.Top)
        {
            Front front = factor.Fronts[shared = index];
            Assemble(index);
            Share(Stage.Gather, 1);
            for (block = 0; block < front.PivotStrips; block++)
            {
                // The other strips read the diagonal one, so that comes first.
                Share(Stage.ReduceDiagonal, block > 0 ? 1 : 0);
                Share(Stage.ReduceBelow, block > 0 ? front.Strips - block - 1 : 0);
                Share(Stage.Pivot, 1);
            }

            Share(Stage.FinishBorder, front.BorderStrips);
            Share(Stage.Update, front.BorderStrips);
        }
    }

    private void Share(Stage next, int strips)
    {
        stage = next;
        system.Run.For(strips, runSharedStrip);
    }

    /// <summary>Sums a front from its entries of A and its children's updates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(int index)
    {
        system.Run.Cancellation.ThrowIfCancellationRequested();
        ref Front front = ref factor.Fronts[index];
        NativeMemory.Clear(front.Panel, (nuint)front.PanelSize * sizeof(double));
        NativeMemory.Clear(front.Update, (nuint)front.UpdateSize * sizeof(double));
        ReadOnlySpan<double> values = scaled.Values;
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

    private readonly struct Subtree(Factorization owner) : ILaneKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int index = start; index < end; index++)
            {
                ref Front front = ref owner.factor.Fronts[index];
                owner.Assemble(index);
                new ForwardSubstitution(owner.factor).Gather<T>(front, index);
                for (int block = 0; block < front.PivotStrips; block++)
                {
                    for (int strip = block; block > 0 && strip < front.Strips; strip++)
                    {
                        Elimination.Reduce<T>(front, block, strip);
                    }

                    Elimination.Pivot<T>(front, block);
                }

                for (int strip = 0; strip < front.BorderStrips; strip++)
                {
                    Elimination.FinishBorder<T>(front, front.PivotStrips + strip);
                    Elimination.Update<T>(front, strip);
                }
            }
        }
    }

    private readonly struct SharedStrip(Factorization owner) : ILaneKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            ref Front front = ref owner.factor.Fronts[owner.shared];
            switch (owner.stage)
            {
                case Stage.Gather:
                    new ForwardSubstitution(owner.factor).Gather<T>(front, owner.shared);
                    break;
                case Stage.ReduceDiagonal or Stage.ReduceBelow:
                    Elimination.Reduce<T>(front, owner.block, owner.block + start + (owner.stage == Stage.ReduceBelow ? 1 : 0));
                    break;
                case Stage.Pivot:
                    Elimination.Pivot<T>(front, owner.block);
                    break;
                case Stage.FinishBorder:
                    Elimination.FinishBorder<T>(front, front.PivotStrips + start);
                    break;
                default:
                    Elimination.Update<T>(front, start);
                    break;
            }
        }
    }
}
