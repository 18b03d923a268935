using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>Assembles the matrix of step 1, ∫ r ∇u·∇φ + M(u, φ), over the free vertices.</summary>
internal sealed class PenaltyMatrix
{
    /// <summary>
    /// Keeps the matrix positive definite in floating point where a stiff island lies in soft surroundings.
    /// Step 1 solves for a correction, so this does not move the solution.
    /// </summary>
    private const double DiagonalShift = 1 + 1e-14;

    private readonly DiscreteProblem problem;
    private readonly double massFactor;
    private readonly double[] diagonal;

    /// <summary>For each side of each triangle, the positions of its two entries.</summary>
    private readonly int[] slots;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PenaltyMatrix(DiscreteProblem problem, double massFactor, RunContext run)
    {
        (this.problem, this.massFactor) = (problem, massFactor);
        Pattern = new SparsityPattern(problem);
        int[] corners = problem.Geometry.Corners, vertexOf = Pattern.VertexOf;
        diagonal = new double[problem.Mesh.VertexCount];
        slots = GC.AllocateUninitializedArray<int>(2 * corners.Length);
        for (int i = 0; i < corners.Length; i++)
        {
            int from = corners[i], to = corners[i % 3 == 2 ? i - 2 : i + 1];
            slots[2 * i] = Pattern.Find(from, to);
            slots[2 * i + 1] = slots[2 * i] < 0 ? -1 : Pattern.Find(to, from);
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
        double[] entries = System.Entries;
        Array.Clear(entries);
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
            AddPair(Pattern.Find(edge.From, edge.To), Pattern.Find(edge.To, edge.From), massFactor * edge.MassBetween);
        }

        foreach (int vertex in Pattern.VertexOf)
        {
            entries[Pattern.Find(vertex, vertex)] = DiagonalShift * diagonal[vertex];
        }
    }

    /// <summary>Adds a corner's own entry, and that of the side from it to the next corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSide(int corner, double own, double toNext)
    {
        diagonal[problem.Geometry.Corners[corner]] += own;
        AddPair(slots[2 * corner], slots[2 * corner + 1], toNext);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPair(int slot, int mirror, double value)
    {
        if (slot >= 0)
        {
            System.Entries[mirror] = System.Entries[slot] += value;
        }
    }
}
