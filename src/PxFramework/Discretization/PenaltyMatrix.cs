using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>Assembles the matrix of step 1, ∫ r ∇u·∇φ + M(u, φ), over the free vertices.</summary>
internal sealed class PenaltyMatrix
{
    /// <summary>
    /// Keeps the matrix positive definite in floating point where a stiff island lies in soft surroundings.
    /// Step 1 solves for a correction, so this does not move the solution, but it can hold such an island back.
    /// </summary>
    public const double DiagonalShift = 1e-14;

    private readonly DiscreteProblem problem;
    private readonly double massFactor;
    private readonly double[] diagonal;

    /// <summary>For each side of each triangle, the position of its entry above the diagonal, or −1.</summary>
    private readonly int[] slots;

    /// <summary>The next entry of each row to be copied from above the diagonal.</summary>
    private readonly int[] cursors;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PenaltyMatrix(DiscreteProblem problem, double massFactor, RunContext run)
    {
        (this.problem, this.massFactor) = (problem, massFactor);
        Pattern = new SparsityPattern(problem);
        int[] corners = problem.Geometry.Corners, vertexOf = Pattern.VertexOf;
        diagonal = new double[problem.Mesh.VertexCount];
        (slots, cursors) = (GC.AllocateUninitializedArray<int>(corners.Length), new int[vertexOf.Length]);
        for (int i = 0; i < corners.Length; i++)
        {
            slots[i] = Pattern.FindAbove(corners[i], corners[Mesh.NextCorner(i)]);
        }

        double[] x = new double[vertexOf.Length], y = new double[vertexOf.Length];
        for (int i = 0; i < vertexOf.Length; i++)
        {
            (x[i], y[i]) = (problem.Mesh.XArray[vertexOf[i]], problem.Mesh.YArray[vertexOf[i]]);
        }

        System = new LinearSystem(run, Pattern.RowStarts, Pattern.Columns, x, y);
    }

    public SparsityPattern Pattern { get; }

    public LinearSystem System { get; }

    /// <summary>The diagonal entry of each vertex.</summary>
    public double[] Diagonal => diagonal;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assemble(double[] penalty)
    {
        Geometry geometry = problem.Geometry;
        Array.Clear(System.Entries);
        Array.Clear(diagonal);
        for (int t = 0; t < geometry.Count; t++)
        {
            double stiffness = penalty[t] * geometry.Area[t], mass = massFactor * (problem.Mass.Reaction?[t] ?? 0) * geometry.Area[t] / 12;
            double x1 = geometry.X1[t], y1 = geometry.Y1[t], x2 = geometry.X2[t], y2 = geometry.Y2[t], x0 = -x1 - x2, y0 = -y1 - y2;
            AddSide(3 * t, stiffness * (x0 * x0 + y0 * y0) + 2 * mass, stiffness * (x0 * x1 + y0 * y1) + mass);
            AddSide(3 * t + 1, stiffness * (x1 * x1 + y1 * y1) + 2 * mass, stiffness * (x1 * x2 + y1 * y2) + mass);
            AddSide(3 * t + 2, stiffness * (x2 * x2 + y2 * y2) + 2 * mass, stiffness * (x2 * x0 + y2 * y0) + mass);
        }

        foreach (NaturalEdge edge in problem.Mass.RobinEdges)
        {
            diagonal[edge.From] += massFactor * edge.MassFrom;
            diagonal[edge.To] += massFactor * edge.MassTo;
            AddAbove(Pattern.FindAbove(edge.From, edge.To), massFactor * edge.MassBetween);
        }

        CompleteRows();
    }

    /// <summary>Rows are visited in order, so each later row receives its entries below the diagonal in order too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CompleteRows()
    {
        (double[] entries, int[] starts, int[] columns) = (System.Entries, Pattern.RowStarts, Pattern.Columns);
        Array.Copy(starts, cursors, cursors.Length);
        for (int row = 0; row < cursors.Length; row++)
        {
            entries[cursors[row]] = (1 + DiagonalShift) * diagonal[Pattern.VertexOf[row]];
            for (int k = cursors[row] + 1; k < starts[row + 1]; k++)
            {
                entries[cursors[columns[k]]++] = entries[k];
            }
        }
    }

    /// <summary>Adds a corner's own entry, and that of the side from it to the next corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSide(int corner, double own, double toNext)
    {
        diagonal[problem.Geometry.Corners[corner]] += own;
        AddAbove(slots[corner], toNext);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddAbove(int slot, double value)
    {
        if (slot >= 0)
        {
            System.Entries[slot] += value;
        }
    }
}
