using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>
/// Assembles the matrix of step 1, ∫ r ∇u·∇φ + M(u, φ), over the free vertices. Only the couplings and the row sums are
/// added up. The diagonal follows from them, because r does not resist a constant.
/// </summary>
internal sealed class PenaltyMatrix
{
    /// <summary>
    /// Keeps the values positive definite in floating point, for solvers that do not use the row sums.
    /// Step 1 solves for a correction, so this does not move the solution.
    /// </summary>
    private const double DiagonalShift = 1e-14;

    private readonly DiscreteProblem problem;
    private readonly MatrixLayout layout;

    /// <summary>The next entry of each row to be copied from above the diagonal.</summary>
    private readonly int[] cursors;

    public PenaltyMatrix(DiscreteProblem problem, RunContext run, bool hasDirection = false)
    {
        this.problem = problem;
        layout = MeshMemory.Of(problem.Mesh).LayoutFor(problem, hasDirection);
        cursors = new int[Pattern.VertexOf.Length];
        System = new LinearSystem(run, layout.Shape);
    }

    public SparsityPattern Pattern => layout.Pattern;

    public LinearSystem System { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assemble(double[] penalty, double massFactor = 0, TriangleState? directions = null)
    {
        Geometry geometry = problem.Geometry;
        double[]? reaction = problem.Mass.Reaction;
        int[] slots = layout.Slots;
        Array.Clear(System.Entries);
        for (int row = 0; row < System.Size; row++)
        {
            System.Sums[row] = massFactor * problem.LumpedMass[Pattern.VertexOf[row]];
        }

        for (int t = 0; t < geometry.Count; t++)
        {
            double stiffness = penalty[t] * geometry.Area[t];
            double mass = reaction is null ? 0 : massFactor * reaction[t] * geometry.Area[t] / 12;
            double x1 = geometry.X1[t], y1 = geometry.Y1[t], x2 = geometry.X2[t], y2 = geometry.Y2[t];
            if (directions is { HasDirection: true })
            {
                // In the direction's frame, stretched by √k and 1 / √k, the penalty is a scalar again.
                double root = Math.Sqrt(directions.K[t]), inverse = 1 / root, ex = directions.DX[t], ey = directions.DY[t];
                (x1, y1) = (root * (x1 * ex + y1 * ey), inverse * (y1 * ex - x1 * ey));
                (x2, y2) = (root * (x2 * ex + y2 * ey), inverse * (y2 * ex - x2 * ey));
            }

            double x0 = -x1 - x2, y0 = -y1 - y2;
            Couple(slots[3 * t], stiffness * (x0 * x1 + y0 * y1) + mass);
            Couple(slots[3 * t + 1], stiffness * (x1 * x2 + y1 * y2) + mass);
            Couple(slots[3 * t + 2], stiffness * (x2 * x0 + y2 * y0) + mass);
        }

        foreach (NaturalEdge edge in problem.Mass.RobinEdges)
        {
            Couple(layout.SlotOf(edge.From, edge.To), massFactor * edge.MassBetween);
        }

        CompleteRows();
        if (problem.Gauge is not null)
        {
            Anchor();
        }
    }

    /// <summary>
    /// Ties the stiffest vertex of each free part to the ground, which makes the matrix definite. The part's load adds up to 0,
    /// so the tie carries nothing.
    /// </summary>
    private void Anchor()
    {
        var stiffest = new (int Row, int Entry)?[problem.Parts.Count];
        for (int row = 0; row < System.Size; row++)
        {
            int part = problem.Parts.PartOf[Pattern.VertexOf[row]], entry = cursors[row];
            if (problem.Parts.IsFree(part)
                && (stiffest[part] is not { } before || System.Entries[entry] > System.Entries[before.Entry]))
            {
                stiffest[part] = (row, entry);
            }
        }

        foreach ((int row, int entry) in stiffest.OfType<(int, int)>())
        {
            System.Sums[row] += System.Entries[entry];
            System.Entries[entry] *= 2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Couple(int slot, double value)
    {
        if (slot >= 0)
        {
            System.Entries[slot] += value;
        }
        else if (slot < -1)
        {
            System.Sums[-2 - slot] -= value;
        }
    }

    /// <summary>Rows are visited in order, so each later row receives its entries below the diagonal in order too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CompleteRows()
    {
        double[] entries = System.Entries;
        int[] starts = Pattern.RowStarts;
        int[] columns = Pattern.Columns;
        Array.Copy(starts, cursors, cursors.Length);
        for (int row = 0; row < cursors.Length; row++)
        {
            double diagonal = System.Sums[row];
            for (int k = starts[row]; k < starts[row + 1]; k++)
            {
                diagonal -= entries[k];
            }

            entries[cursors[row]] = (1 + DiagonalShift) * diagonal;
            for (int k = cursors[row] + 1; k < starts[row + 1]; k++)
            {
                entries[cursors[columns[k]]++] = entries[k];
            }
        }
    }
}
