using System.Runtime.CompilerServices;

namespace PxFramework.Plugins.LinearSolvers;

/// <summary>
/// D A D, with D the powers of two that bring the diagonal near 1. That changes no digit of a Cholesky factor, but it keeps
/// the factor within the range of a double where the rows span hundreds of decades. Elsewhere it is not needed, and not made.
/// </summary>
internal sealed class Equilibration(LinearSystem system)
{
    /// <summary>The rows' sizes are within this factor of 1, or the matrix is scaled.</summary>
    private const double Safe = 1e100;

    private double[] values = [];

    /// <summary>D, or empty if the matrix is taken as it is.</summary>
    public double[] Scale { get; private set; } = [];

    public ReadOnlySpan<double> Values => Scale.Length > 0 ? values : system.Values;

    /// <summary>Takes up the system's new values. Once it scales, it goes on doing so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update()
    {
        if (Scale.Length == 0 && !IsWide())
        {
            return;
        }

        if (Scale.Length == 0)
        {
            Scale = new double[system.Size];
            values = new double[system.Values.Length];
        }

        for (int row = 0; row < Scale.Length; row++)
        {
            Scale[row] = Math.ScaleB(1, -Math.ILogB(Diagonal(row)) / 2);
        }

        for (int row = 0; row < Scale.Length; row++)
        {
            for (int k = system.RowStarts[row]; k < system.RowStarts[row + 1]; k++)
            {
                // The larger factor comes first, so that a soft entry does not underflow on the way.
                (double own, double other) = (Scale[row], Scale[system.Columns[k]]);
                values[k] = system.Values[k] * Math.Max(own, other) * Math.Min(own, other);
            }
        }
    }

    /// <summary>Sets target = D source.</summary>
    public void Apply(ReadOnlySpan<double> source, Span<double> target)
    {
        source.CopyTo(target);
        for (int row = 0; row < Scale.Length; row++)
        {
            target[row] *= Scale[row];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsWide()
    {
        for (int row = 0; row < system.Size; row++)
        {
            if (Diagonal(row) is < 1 / Safe or > Safe)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Diagonal(int row)
    {
        int k = system.RowStarts[row];
        while (system.Columns[k] != row)
        {
            k++;
        }

        return system.Values[k];
    }
}
