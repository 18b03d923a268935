using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Simd;

namespace PxFramework.Steps;

/// <summary>
/// Adds up load − M u − ∫ σ·∇φ at every vertex. The sums carry their rounding errors along, so the forces inside a stiff
/// part cancel exactly, and leave the far smaller ones that hold it.
/// </summary>
internal sealed class ForceBalance
{
    private readonly int[] corners;
    private readonly MassTerm mass;
    private readonly WorkingUnits units;
    private readonly RunContext run;
    private readonly VertexShares shares;
    private readonly Action<int> addShare;
    private readonly double[] sums;
    private readonly double[] errors;

    public ForceBalance(int[] corners, MassTerm mass, WorkingUnits units, double[] force1, double[] force2, RunContext run)
    {
        this.corners = corners;
        this.mass = mass;
        this.units = units;
        this.run = run;
        Force1 = force1;
        Force2 = force2;
        sums = new double[units.Load.Length];
        errors = new double[sums.Length];
        shares = new VertexShares(corners, sums.Length, run.Threads);
        addShare = AddShare;
    }

    /// <summary>∫ σ·∇φ₁ on each triangle, for the caller to fill.</summary>
    public double[] Force1 { get; }

    /// <summary>∫ σ·∇φ₂.</summary>
    public double[] Force2 { get; }

    public void LoadLessMass(double[] u, double[] result)
    {
        units.Load.CopyTo(result, 0);
        mass.Add(-units.MassFactor, u, result);
    }

    /// <summary>At a fixed vertex it is the reaction. The result is overwritten by the next call.</summary>
    public double[] Imbalance(double[] u)
    {
        mass.Add(-units.MassFactor, u, errors);
        run.For(shares.Count, addShare);
        return sums;
    }

    /// <summary>Leaves the errors cleared for the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddShare(int share)
    {
        (int start, int end) = shares.Vertices(share);
        Span<double> sum = sums.AsSpan(start..end), error = errors.AsSpan(start..end);
        units.Load.AsSpan(start..end).CopyTo(sum);
        for (int block = 0; block < shares.BlockCount; block++)
        {
            if (shares.Touches(block, start, end))
            {
                AddBlock(block * Lanes.BlockSize, start, sum, error);
            }
        }

        for (int v = 0; v < sum.Length; v++)
        {
            sum[v] += error[v];
            error[v] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBlock(int first, int firstVertex, Span<double> sum, Span<double> error)
    {
        double[] force1 = Force1;
        double[] force2 = Force2;
        int[] vertices = corners;
        for (int t = first, end = Math.Min(force1.Length, first + Lanes.BlockSize); t < end; t++)
        {
            double one = force1[t], two = force2[t], both = one + two;
            int a = vertices[3 * t] - firstVertex, b = vertices[3 * t + 1] - firstVertex;
            int c = vertices[3 * t + 2] - firstVertex;
            if ((uint)a < (uint)sum.Length)
            {
                error[a] += Add(ref sum[a], both) + Lost(one, two, both);
            }

            if ((uint)b < (uint)sum.Length)
            {
                error[b] += Add(ref sum[b], -one);
            }

            if ((uint)c < (uint)sum.Length)
            {
                error[c] += Add(ref sum[c], -two);
            }
        }
    }

    /// <summary>Returns what the addition loses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Add(ref double sum, double term)
    {
        double before = sum;
        return Lost(before, term, sum = before + term);
    }

    /// <summary>Knuth's exact a + b − rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Lost(double a, double b, double rounded)
    {
        double part = rounded - a;
        return (a - (rounded - part)) + (b - part);
    }
}
