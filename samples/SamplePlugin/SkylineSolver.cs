using PxFramework;

namespace SamplePlugin;

/// <summary>A = L Lᵀ. Row i of L is stored from the first column that A has in that row, as fill stays within this envelope.</summary>
public sealed class SkylineSolver : ILinearSolver
{
    private double[][] rows = [];

    public void Analyze(LinearSystem system) =>
        rows = [.. Enumerable.Range(0, system.Size).Select(i => new double[i + 1 - system.Columns[system.RowStarts[i]]])];

    public void Factorize(LinearSystem system)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            system.Run.Cancellation.ThrowIfCancellationRequested();
            Array.Clear(rows[i]);
            for (int k = system.RowStarts[i]; k < system.RowStarts[i + 1] && system.Columns[k] <= i; k++)
            {
                L(i, system.Columns[k]) = system.Values[k];
            }

            for (int j = First(i); j <= i; j++)
            {
                double sum = L(i, j);
                for (int k = Math.Max(First(i), First(j)); k < j; k++)
                {
                    sum -= L(i, k) * L(j, k);
                }

                L(i, j) = j < i ? sum / L(j, j) : Math.Sqrt(sum);
            }
        }
    }

    public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            double sum = rightHandSide[i];
            for (int j = First(i); j < i; j++)
            {
                sum -= L(i, j) * solution[j];
            }

            solution[i] = sum / L(i, i);
        }

        for (int i = rows.Length - 1; i >= 0; i--)
        {
            solution[i] /= L(i, i);
            for (int j = First(i); j < i; j++)
            {
                solution[j] -= L(i, j) * solution[i];
            }
        }
    }

    private int First(int row) => row + 1 - rows[row].Length;

    private ref double L(int row, int column) => ref rows[row][column - First(row)];
}
