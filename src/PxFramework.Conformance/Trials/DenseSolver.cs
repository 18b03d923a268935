namespace PxFramework.Conformance;

/// <summary>Gaussian elimination, for the few unknowns of a trial. A positive definite matrix needs no pivoting.</summary>
internal sealed class DenseSolver : ILinearSolver
{
    private double[][] rows = [];

    public void Analyze(LinearSystem system) =>
        rows = [.. Enumerable.Range(0, system.Size).Select(_ => new double[system.Size])];

    public void Factorize(LinearSystem system)
    {
        foreach ((int i, double[] row) in rows.Index())
        {
            Array.Clear(row);
            for (int k = system.RowStarts[i]; k < system.RowStarts[i + 1]; k++)
            {
                row[system.Columns[k]] = system.Values[k];
            }

            for (int j = 0; j < i; j++)
            {
                row[j] /= rows[j][j];
                for (int k = j + 1; k < row.Length; k++)
                {
                    row[k] -= row[j] * rows[j][k];
                }
            }
        }
    }

    public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution)
    {
        rightHandSide.CopyTo(solution);
        for (int i = 0; i < rows.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                solution[i] -= rows[i][j] * solution[j];
            }
        }

        for (int i = rows.Length - 1; i >= 0; i--)
        {
            for (int j = i + 1; j < rows.Length; j++)
            {
                solution[i] -= rows[i][j] * solution[j];
            }

            solution[i] /= rows[i][i];
        }
    }
}
