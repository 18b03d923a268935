namespace PxFramework;

/// <summary>A symmetric positive definite matrix in compressed rows, with both triangles stored and columns in increasing order.</summary>
public sealed class LinearSystem
{
    private readonly int[] rowStarts;
    private readonly int[] columns;
    private readonly double[] x;
    private readonly double[] y;

    internal LinearSystem(RunContext run, int[] rowStarts, int[] columns, double[] x, double[] y)
    {
        Run = run;
        this.rowStarts = rowStarts;
        this.columns = columns;
        this.x = x;
        this.y = y;
        Entries = new double[columns.Length];
        Sums = new double[Size];
    }

    /// <summary>Threads, cancellation and warnings.</summary>
    public RunContext Run { get; }

    /// <summary>The number of unknowns.</summary>
    public int Size => rowStarts.Length - 1;

    /// <summary>Row i has the entries from <c>RowStarts[i]</c> up to <c>RowStarts[i + 1]</c>.</summary>
    public ReadOnlySpan<int> RowStarts => rowStarts;

    /// <summary>The column of each entry. The diagonal is always present.</summary>
    public ReadOnlySpan<int> Columns => columns;

    /// <summary>The value of each entry.</summary>
    public ReadOnlySpan<double> Values => Entries;

    /// <summary>
    /// The sum of each row: what ties its unknown to Dirichlet values and mass terms. It is exact, while adding up
    /// <see cref="Values"/> would lose it wherever a stiff part is weakly held. A solver may use it in place of the diagonal.
    /// </summary>
    public ReadOnlySpan<double> RowSums => Sums;

    /// <summary>The x coordinate of each unknown's vertex, for geometric orderings.</summary>
    public ReadOnlySpan<double> X => x;

    /// <summary>The y coordinate of each unknown's vertex.</summary>
    public ReadOnlySpan<double> Y => y;

    internal double[] Entries { get; }

    internal double[] Sums { get; }

    /// <summary>Sets <paramref name="product"/> to the matrix times <paramref name="vector"/>.</summary>
    public void Multiply(ReadOnlySpan<double> vector, Span<double> product)
    {
        for (int row = 0; row < Size; row++)
        {
            double sum = 0;
            for (int k = rowStarts[row]; k < rowStarts[row + 1]; k++)
            {
                sum += Entries[k] * vector[columns[k]];
            }

            product[row] = sum;
        }
    }
}
