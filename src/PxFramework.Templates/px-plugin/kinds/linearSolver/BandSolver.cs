using PxFramework;

namespace MyPlugin;

/// <summary>Cholesky's A = L Lᵀ, within the band that holds the entries of A. It suits small meshes.</summary>
public sealed class BandSolver : ILinearSolver
{
    private double[,] band = new double[0, 0];
    private int width;

    /// <summary>Called once, when the pattern is known and the values are not. Allocate here.</summary>
    public void Analyze(LinearSystem system)
    {
        // The columns of a row are in increasing order.
        width = Enumerable.Range(0, system.Size).Max(i => i - system.Columns[system.RowStarts[i]]);
        band = new double[system.Size, width + 1];
    }

    /// <summary>Called whenever the penalty, and with it the values, have changed.</summary>
    public void Factorize(LinearSystem system)
    {
        Array.Clear(band);
        for (int i = 0; i < system.Size; i++)
        {
            system.Run.Cancellation.ThrowIfCancellationRequested();
            for (int k = system.RowStarts[i]; k < system.RowStarts[i + 1] && system.Columns[k] <= i; k++)
            {
                L(i, system.Columns[k]) = system.Values[k];
            }

            for (int j = First(i); j <= i; j++)
            {
                double sum = L(i, j);
                for (int k = First(i); k < j; k++)
                {
                    sum -= L(i, k) * L(j, k);
                }

                L(i, j) = j < i ? sum / L(j, j) : Math.Sqrt(sum);
            }
        }
    }

    /// <summary>Called in every iteration. It solves L y = b, and then Lᵀ x = y.</summary>
    public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution)
    {
        rightHandSide.CopyTo(solution);
        for (int i = 0; i < system.Size; i++)
        {
            for (int j = First(i); j < i; j++)
            {
                solution[i] -= L(i, j) * solution[j];
            }

            solution[i] /= L(i, i);
        }

        for (int i = system.Size - 1; i >= 0; i--)
        {
            solution[i] /= L(i, i);
            for (int j = First(i); j < i; j++)
            {
                solution[j] -= L(i, j) * solution[i];
            }
        }
    }

    private int First(int row) => Math.Max(0, row - width);

    private ref double L(int row, int column) => ref band[row, row - column];
}
