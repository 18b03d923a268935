using PxFramework;

namespace SamplePlugin;

/// <summary>A = L Lᵀ. Row i of L is stored from the first column that A has in that row, as fill stays within this envelope.</summary>
public sealed class SkylineSolver : ILinearSolver
{
    private Envelope envelope = null!;
    private double[][] rows = [];
    private double[] work = [];

    public void Analyze(LinearSystem system)
    {
        // Later solves on this mesh share the envelope, so all that changes is kept out of it.
        envelope = system.Remember(() => new Envelope(system));
        rows = [.. envelope.First.Select((first, i) => new double[i + 1 - first])];
        work = new double[system.Size];
    }

    public void Factorize(LinearSystem system)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            system.Run.Cancellation.ThrowIfCancellationRequested();
            Array.Clear(rows[i]);
            int unknown = envelope.Order[i];
            for (int k = system.RowStarts[unknown]; k < system.RowStarts[unknown + 1]; k++)
            {
                int column = envelope.Place[system.Columns[k]];
                if (column <= i)
                {
                    L(i, column) = system.Values[k];
                }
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
            double sum = rightHandSide[envelope.Order[i]];
            for (int j = First(i); j < i; j++)
            {
                sum -= L(i, j) * work[j];
            }

            work[i] = sum / L(i, i);
        }

        for (int i = rows.Length - 1; i >= 0; i--)
        {
            work[i] /= L(i, i);
            solution[envelope.Order[i]] = work[i];
            for (int j = First(i); j < i; j++)
            {
                work[j] -= L(i, j) * work[i];
            }
        }
    }

    private int First(int row) => envelope.First[row];

    private ref double L(int row, int column) => ref rows[row][column - First(row)];
}
