using System.Runtime.InteropServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>The memory of L and of its work space, aligned for SIMD and allocated once, and the split of the tree among threads.</summary>
internal sealed unsafe class Factor : IDisposable
{
    /// <summary>Below this, threads cost more than they save.</summary>
    private const int ParallelSize = 3000;

    /// <summary>Kernels may read one block past the end of a panel.</summary>
    private const int Margin = Front.Strip * Front.Strip;

    private const nuint HugePage = HugePages.Size;

    private readonly List<nint> blocks = [];
    private readonly long rows;
    private double* weights;

    public Factor(Analysis analysis, int threads)
    {
        (Order, Front[] fronts, RowsInParent, Entries) = analysis;
        Fronts = [.. fronts];
        Vector = new double[Order.Length];
        (List<int> roots, List<int> top) = Split(Order.Length < ParallelSize ? 1 : threads);
        Subtrees = [.. roots.Select(root => (root - Fronts[root].Descendants, root + 1))];
        Top = [.. top.Order()];

        long panels = 0;
        int tallest = 0;
        foreach (ref Front front in Fronts.AsSpan())
        {
            panels += front.PanelSize;
            rows += Front.Strip * front.Strips;
            tallest = Math.Max(tallest, Front.Strip * front.Strips);
        }

        CheckMemory(sizeof(double) * (panels + rows));
        double* panel = Allocate(panels), work = Allocate(rows), ones = Allocate(tallest);
        new Span<double>(ones, tallest).Fill(1);
        foreach (ref Front front in Fronts.AsSpan())
        {
            front.Panel = panel;
            front.Work = work;
            front.Weights = ones;
            panel += front.PanelSize;
            work += Front.Strip * front.Strips;
        }

        roots.ForEach(root => PlaceUpdates(root, []));
        if (top.Count > 0)
        {
            PlaceUpdates(Fronts.Length - 1, [.. roots]);
        }
    }

    public Front[] Fronts { get; }

    public int[] Order { get; }

    public int[] RowsInParent { get; }

    public (int Source, int Target)[] Entries { get; }

    /// <summary>The right-hand side before a solve, and the solution after it.</summary>
    public double[] Vector { get; }

    /// <summary>Ranges of fronts that need nothing from each other, largest first.</summary>
    public (int Start, int End)[] Subtrees { get; }

    /// <summary>The fronts above the subtrees, children first.</summary>
    public int[] Top { get; }

    /// <summary>
    /// Gives every front the weights of a matrix that is scaled by D, from the root down. An empty D leaves them 1.
    /// </summary>
    public void Weigh(double[] scale)
    {
        weights = scale.Length > 0 && weights is null ? Allocate(rows) : weights;
        for (int index = Fronts.Length - 1; index >= 0 && scale.Length > 0; index--)
        {
            ref Front front = ref Fronts[index];
            front.Weights = weights + (front.Work - Fronts[0].Work);
            new Span<double>(front.Weights, Front.Strip * front.Strips).Clear();
            for (int i = 0; i < front.Width; i++)
            {
                front.Weights[i] = 1 / scale[Order[front.FirstColumn + i]];
            }

            for (int i = 0; i < front.Height; i++)
            {
                front.Weights[Front.Strip * front.PivotStrips + i] = Fronts[front.Parent].Weights[RowsInParent[front.FirstRow + i]];
            }
        }
    }

    public void Dispose()
    {
        blocks.ForEach(block => NativeMemory.AlignedFree((void*)block));
        blocks.Clear();
    }

    /// <summary>Native memory is granted on credit, so without this the system would kill the process later, with no message.</summary>
    private static void CheckMemory(long bytes)
    {
        // The collector's threshold is 90% of the machine's memory, or of a container's limit.
        double total = GC.GetGCMemoryInfo().HighMemoryLoadThresholdBytes / 0.9;
        if (bytes + GC.GetTotalMemory(forceFullCollection: false) > total)
        {
            throw new InputException(FormattableString.Invariant(
                $"linearSolver: the factor needs {bytes / 1e9:0.0#} GB more, which does not fit in {total / 1e9:0.0#} GB of memory; use a coarser mesh, or the solver cg or petsc."));
        }
    }

    /// <summary>Takes the largest subtree apart until there are enough of them to keep the threads evenly busy.</summary>
    private (List<int> Roots, List<int> Top) Split(int threads)
    {
        (List<int> roots, List<int> top) = ([Fronts.Length - 1], []);
        while (threads > 1 && Fronts[roots[0]].Descendants > Fronts.Length / (3 * threads))
        {
            top.Add(roots[0]);
            roots = [.. roots.Skip(1).Append(Fronts[roots[0]].FirstChild).Append(roots[0] - 1).OrderByDescending(root => Fronts[root].Descendants)];
        }

        return (roots, top);
    }

    /// <summary>Updates go on two stacks, by the parity of their depth, so that a parent's never overlaps its children's and none is moved.</summary>
    private void PlaceUpdates(int root, HashSet<int> placedElsewhere)
    {
        var placed = new List<(int Front, int Stack, long Offset)>();
        long[] peaks = [0, 0];
        Place(root, 0, 0, 0);
        double* even = Allocate(peaks[0]), odd = Allocate(peaks[1]);
        foreach ((int front, int stack, long offset) in placed)
        {
            Fronts[front].Update = (stack == 0 ? even : odd) + offset;
        }

        long Place(int front, int stack, long here, long there)
        {
            if (placedElsewhere.Contains(front))
            {
                return here;
            }

            if (Fronts[front].FirstChild >= 0)
            {
                Place(front - 1, 1 - stack, Place(Fronts[front].FirstChild, 1 - stack, there, here), here);
            }

            placed.Add((front, stack, here));
            peaks[stack] = Math.Max(peaks[stack], here + Fronts[front].UpdateSize);
            return here + Fronts[front].UpdateSize;
        }
    }

    private double* Allocate(long count)
    {
        nuint bytes = (nuint)(count + Margin) * sizeof(double);
        bool isHuge = bytes >= HugePage / 8 && HugePages.AreOffered;
        bytes = isHuge ? (bytes + HugePage - 1) / HugePage * HugePage : bytes;
        var block = (double*)NativeMemory.AlignedAlloc(bytes, isHuge ? HugePage : 64);
        blocks.Add((nint)block);
        if (isHuge)
        {
            HugePages.Ask((long)block, (long)bytes);
        }

        new Span<double>(block + count, Margin).Clear();
        return block;
    }
}
