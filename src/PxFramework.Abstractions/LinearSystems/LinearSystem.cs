namespace PxFramework;

/// <summary>A symmetric positive definite matrix in compressed rows, with both triangles stored and columns in increasing order.</summary>
public sealed class LinearSystem
{
    private readonly int[] rowStarts;
    private readonly int[] columns;
    private readonly SystemShape shape;

    internal LinearSystem(RunContext run, int[] rowStarts, int[] columns, double[] x, double[] y)
        : this(run, new SystemShape(rowStarts, columns, x, y))
    {
    }

    internal LinearSystem(RunContext run, SystemShape shape)
    {
        Run = run;
        this.shape = shape;
        rowStarts = shape.RowStarts;
        columns = shape.Columns;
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
    public ReadOnlySpan<double> X => shape.X;

    /// <summary>The y coordinate of each unknown's vertex.</summary>
    public ReadOnlySpan<double> Y => shape.Y;

    internal double[] Entries { get; }

    internal double[] Sums { get; }

    /// <summary>
    /// Keeps what a solver finds from the pattern alone, such as an ordering, for later solves on the same mesh. It is
    /// kept by its
    /// type, so use one of your own. Solves may share it at once, so it must not change, nor hold this system.
    /// </summary>
    public T Remember<T>(Func<T> analyze)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(analyze);
        return (T)shape.Analyses.GetOrAdd(typeof(T), _ => analyze());
    }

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
