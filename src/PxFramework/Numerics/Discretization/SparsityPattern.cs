using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>Numbers the free vertices, and finds which of them the matrix couples.</summary>
internal sealed class SparsityPattern
{
    /// <summary>
    /// An edge opposite a right angle has no stiffness under a scalar r. Leaving it out makes a grid's matrix
    /// five-point, and its factor much smaller.
    /// </summary>
    private const double RightAngle = 1e-13;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SparsityPattern(DiscreteProblem problem, bool hasDirection)
    {
        bool[] isFixed = problem.Boundary.IsFixed;
        UnknownOf = new int[isFixed.Length];
        VertexOf = new int[isFixed.AsSpan().Count(false)];
        for (int v = 0, next = 0; v < isFixed.Length; v++)
        {
            UnknownOf[v] = isFixed[v] ? -1 : next;
            if (!isFixed[v])
            {
                VertexOf[next++] = v;
            }
        }

        (RowStarts, Columns) = Compress(VertexOf.Length, Couplings(problem, hasDirection));
    }

    /// <summary>The unknown of each vertex, or −1 if it is fixed.</summary>
    public int[] UnknownOf { get; }

    public int[] VertexOf { get; }

    public int[] RowStarts { get; }

    public int[] Columns { get; }

    /// <summary>The position of the entry above the diagonal that couples two vertices, or −1 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindAbove(int from, int to)
    {
        int row = Math.Min(UnknownOf[from], UnknownOf[to]), column = Math.Max(UnknownOf[from], UnknownOf[to]);
        if (row < 0)
        {
            return -1;
        }

        for (int k = RowStarts[row], end = RowStarts[row + 1]; k < end; k++)
        {
            if (Columns[k] == column)
            {
                return k;
            }
        }

        return -1;
    }

    /// <summary>Pairs of unknowns, with repeats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ArraySegment<int> Couplings(DiscreteProblem problem, bool hasDirection)
    {
        Geometry geometry = problem.Geometry;
        int[] pairs = GC.AllocateUninitializedArray<int>(6 * geometry.Count + 2 * problem.Mass.RobinEdges.Length);
        int count = 0;
        for (int t = 0; t < geometry.Count; t++)
        {
            bool reacts = hasDirection || problem.Mass.Reaction?[t] > 0;
            for (int i = 0, j = 2; i < 3; j = i++)
            {
                (double ix, double iy) = geometry.BasisGradient(t, i);
                (double jx, double jy) = geometry.BasisGradient(t, j);
                if (reacts || Math.Abs(ix * jx + iy * jy) * geometry.Area[t] > RightAngle)
                {
                    Add(pairs, ref count, geometry.Corners[3 * t + i], geometry.Corners[3 * t + j]);
                }
            }
        }

        foreach (NaturalEdge edge in problem.Mass.RobinEdges)
        {
            Add(pairs, ref count, edge.From, edge.To);
        }

        return new ArraySegment<int>(pairs, 0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int[] pairs, ref int count, int from, int to)
    {
        (pairs[count], pairs[count + 1]) = (UnknownOf[from], UnknownOf[to]);
        count += (UnknownOf[from] | UnknownOf[to]) >= 0 ? 2 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int[] RowStarts, int[] Columns) Compress(int size, ReadOnlySpan<int> pairs)
    {
        var starts = new int[size + 2];
        foreach (int unknown in pairs)
        {
            starts[unknown + 2]++;
        }

        for (int row = 2; row < starts.Length; row++)
        {
            starts[row] += starts[row - 1];
        }

        int[] neighbours = GC.AllocateUninitializedArray<int>(pairs.Length);
        for (int i = 0; i < pairs.Length; i++)
        {
            neighbours[starts[pairs[i] + 1]++] = pairs[i ^ 1];
        }

        var rowStarts = new int[size + 1];
        int[] columns = GC.AllocateUninitializedArray<int>(pairs.Length + size);
        for (int row = 0, count = 0; row < size; rowStarts[++row] = count)
        {
            int first = count;
            columns[count++] = row;
            for (int k = starts[row]; k < starts[row + 1]; k++)
            {
                count += InsertInOrder(columns, first, count, neighbours[k]);
            }
        }

        return (rowStarts, columns[..rowStarts[size]]);
    }

    /// <summary>Returns 1 if the column was new to the row, and 0 if not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int InsertInOrder(int[] columns, int first, int end, int column)
    {
        int at = end;
        while (at > first && columns[at - 1] > column)
        {
            at--;
        }

        if (at > first && columns[at - 1] == column)
        {
            return 0;
        }

        for (int k = end; k > at; k--)
        {
            columns[k] = columns[k - 1];
        }

        columns[at] = column;
        return 1;
    }
}
