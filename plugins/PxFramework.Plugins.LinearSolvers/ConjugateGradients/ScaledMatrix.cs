using System.Runtime.CompilerServices;

namespace PxFramework.Plugins.LinearSolvers.ConjugateGradients;

/// <summary>S A S with S = diag(A)^(−1/2), whose diagonal is 1.</summary>
internal sealed class ScaledMatrix
{
    private const int RowsPerBlock = 4096;

    private readonly LinearSystem system;
    private readonly Action<int> multiplyBlock;
    private double[] vector = [];
    private double[] product = [];

    public ScaledMatrix(LinearSystem system)
    {
        this.system = system;
        multiplyBlock = MultiplyBlock;
        Scale = new double[system.Size];
        Values = new double[system.Columns.Length];
        Diagonals = new int[system.Size];
        for (int row = 0; row < system.Size; row++)
        {
            Diagonals[row] = RowStarts[row] + Columns[RowStarts[row]..RowStarts[row + 1]].IndexOf(row);
        }
    }

    public double[] Scale { get; }

    public double[] Values { get; }

    /// <summary>The position of each row's diagonal entry.</summary>
    public int[] Diagonals { get; }

    public ReadOnlySpan<int> RowStarts => system.RowStarts;

    public ReadOnlySpan<int> Columns => system.Columns;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update()
    {
        for (int row = 0; row < Scale.Length; row++)
        {
            Scale[row] = 1 / Math.Sqrt(system.Values[Diagonals[row]]);
        }

        for (int row = 0; row < Scale.Length; row++)
        {
            for (int k = RowStarts[row]; k < RowStarts[row + 1]; k++)
            {
                Values[k] = Scale[row] * system.Values[k] * Scale[Columns[k]];
            }
        }
    }

    public void Multiply(double[] x, double[] result)
    {
        vector = x;
        product = result;
        system.Run.For((system.Size + RowsPerBlock - 1) / RowsPerBlock, multiplyBlock);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyBlock(int block)
    {
        ReadOnlySpan<int> starts = RowStarts, columns = Columns;
        (double[] values, double[] x) = (Values, vector);
        for (int row = block * RowsPerBlock, end = Math.Min(x.Length, row + RowsPerBlock); row < end; row++)
        {
            double sum = 0;
            for (int k = starts[row]; k < starts[row + 1]; k++)
            {
                sum += values[k] * x[columns[k]];
            }

            product[row] = sum;
        }
    }
}
