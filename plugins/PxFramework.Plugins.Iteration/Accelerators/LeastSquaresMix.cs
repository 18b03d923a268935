namespace PxFramework.Plugins.Iteration.Accelerators;

/// <summary>Finds the γ that minimise ‖f₀ − Σ γⱼ (fⱼ − fⱼ₊₁)‖ from the residuals' inner products. f₀ is the newest.</summary>
internal sealed class LeastSquaresMix(int capacity)
{
    /// <summary>A difference with less than this share of its square outside the span of the newer ones is left out, with all older ones.</summary>
    private const double Dependent = 1e-9;

    private readonly double[,] gram = new double[capacity, capacity];
    private readonly double[,] factor = new double[capacity, capacity];
    private readonly double[] gamma = new double[capacity];

    /// <summary>Takes fⱼ·f₀ for each residual that is kept, and returns γ.</summary>
    public ReadOnlySpan<double> Solve(ReadOnlySpan<double> products)
    {
        Push(products);
        int size = 0;
        while (size < products.Length - 1 && FactorRow(size))
        {
            size++;
        }

        for (int i = size - 1; i >= 0; i--)
        {
            for (int j = i + 1; j < size; j++)
            {
                gamma[i] -= factor[j, i] * gamma[j];
            }

            gamma[i] /= factor[i, i];
        }

        return gamma.AsSpan(0, size);
    }

    private void Push(ReadOnlySpan<double> products)
    {
        for (int i = products.Length - 1; i >= 0; i--)
        {
            for (int j = products.Length - 1; j >= 0; j--)
            {
                gram[i, j] = i > 0 && j > 0 ? gram[i - 1, j - 1] : products[i + j];
            }
        }
    }

    /// <summary>One row of the Cholesky factor of the normal equations, and of the forward substitution.</summary>
    private bool FactorRow(int i)
    {
        gamma[i] = gram[0, i] - gram[0, i + 1];
        for (int j = 0; j <= i; j++)
        {
            double entry = gram[i, j] - gram[i, j + 1] - gram[i + 1, j] + gram[i + 1, j + 1];
            for (int k = 0; k < j; k++)
            {
                entry -= factor[i, k] * factor[j, k];
            }

            if (j == i && !(entry > Dependent * gram[i, i]))
            {
                return false;
            }

            factor[i, j] = j == i ? Math.Sqrt(entry) : entry / factor[j, j];
            gamma[i] = j == i ? gamma[i] / factor[i, i] : gamma[i] - factor[i, j] * gamma[j];
        }

        return true;
    }
}
