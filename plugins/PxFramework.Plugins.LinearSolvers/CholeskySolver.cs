using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Ordering;

namespace PxFramework.Plugins.LinearSolvers;

/// <summary>CSparse's Cholesky factorisation. It cannot refactorise, but it takes the ordering, which is found once.</summary>
internal sealed class CholeskySolver : ILinearSolver
{
    private SparseMatrix? matrix;
    private SparseCholesky? factor;
    private Equilibration? scaled;
    private int[] ordering = [];
    private double[] load = [];

    public void Analyze(LinearSystem system)
    {
        // A symmetric matrix is the same by rows and by columns.
        matrix = new SparseMatrix(system.Size, system.Size, new double[system.Columns.Length], system.Columns.ToArray(), system.RowStarts.ToArray());
        scaled = new Equilibration(system);
        load = new double[system.Size];
        ordering = [.. system.Remember(() =>
            new Ordering(AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA)[..system.Size])).Order];
    }

    public void Factorize(LinearSystem system)
    {
        scaled!.Update();
        scaled.Values.CopyTo(matrix!.Values);

        // Let go of the old factor first, so that two are never in memory.
        factor = null;
        factor = SparseCholesky.Create(matrix, ordering, new CancellationPoll(system.Run.Cancellation));
    }

    public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution)
    {
        scaled!.Apply(rightHandSide, load);
        factor!.Solve(load, solution);
        scaled.Apply(solution, solution);
    }

    private sealed record Ordering(int[] Order);

    /// <summary>CSparse's progress reports are the only way to interrupt it.</summary>
    private sealed class CancellationPoll(CancellationToken cancellation) : IProgress<double>
    {
        public void Report(double value) => cancellation.ThrowIfCancellationRequested();
    }
}
