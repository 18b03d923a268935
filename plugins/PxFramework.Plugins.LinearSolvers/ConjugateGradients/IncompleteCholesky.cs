using System.Runtime.CompilerServices;

namespace PxFramework.Plugins.LinearSolvers.ConjugateGradients;

/// <summary>IC(0): a Cholesky factor L that keeps the pattern of the matrix. The diagonal holds 1 / Lᵢᵢ.</summary>
internal sealed class IncompleteCholesky(ScaledMatrix matrix)
{
    private readonly double[] factor = new double[matrix.Values.Length];
    private readonly double[] row = new double[matrix.Scale.Length];

    /// <summary>With obtuse triangles a pivot can turn negative. Manteuffel's remedy is to start again with a larger diagonal.</summary>
    public void Factorize()
    {
        for (double shift = 0; !TryFactorize(shift); shift = Math.Max(1e-3, 4 * shift))
        {
            if (shift > 1e3)
            {
                throw new ArithmeticException("The matrix is not positive definite.");
            }
        }
    }

    /// <summary>Solves L Lᵀ x = b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(double[] b, double[] x)
    {
        ReadOnlySpan<int> starts = matrix.RowStarts, columns = matrix.Columns, diagonals = matrix.Diagonals;
        for (int i = 0; i < x.Length; i++)
        {
            double sum = b[i];
            for (int k = starts[i]; k < diagonals[i]; k++)
            {
                sum -= factor[k] * x[columns[k]];
            }

            x[i] = sum * factor[diagonals[i]];
        }

        for (int i = x.Length - 1; i >= 0; i--)
        {
            double value = x[i] *= factor[diagonals[i]];
            for (int k = starts[i]; k < diagonals[i]; k++)
            {
                x[columns[k]] -= factor[k] * value;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFactorize(double shift)
    {
        ReadOnlySpan<int> starts = matrix.RowStarts, columns = matrix.Columns, diagonals = matrix.Diagonals;
        for (int i = 0; i < row.Length; i++)
        {
            double pivot = 1 + shift;
            for (int k = starts[i]; k < diagonals[i]; k++)
            {
                int j = columns[k];
                double entry = matrix.Values[k];
                for (int l = starts[j]; l < diagonals[j]; l++)
                {
                    entry -= factor[l] * row[columns[l]];
                }

                row[j] = factor[k] = entry * factor[diagonals[j]];
                pivot -= factor[k] * factor[k];
            }

            for (int k = starts[i]; k < diagonals[i]; k++)
            {
                row[columns[k]] = 0;
            }

            if (!(pivot > 1e-14))
            {
                return false;
            }

            factor[diagonals[i]] = 1 / Math.Sqrt(pivot);
        }

        return true;
    }
}
