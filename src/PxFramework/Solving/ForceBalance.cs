using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Solving;

/// <summary>
/// Adds up load − M u − ∫ σ·∇φ at every vertex. The sums carry their rounding errors along, so the forces inside a stiff
/// part cancel exactly, and leave the far smaller ones that hold it.
/// </summary>
internal sealed class ForceBalance(int[] corners, MassTerm mass, WorkingUnits units, double[] force1, double[] force2)
{
    private readonly double[] sums = new double[units.Load.Length];
    private readonly double[] errors = new double[units.Load.Length];

    /// <summary>∫ σ·∇φ₁ on each triangle, for the caller to fill.</summary>
    public double[] Force1 => force1;

    /// <summary>∫ σ·∇φ₂.</summary>
    public double[] Force2 => force2;

    public void LoadLessMass(double[] u, double[] result)
    {
        units.Load.CopyTo(result, 0);
        mass.Add(-units.MassFactor, u, result);
    }

    /// <summary>At a fixed vertex it is the reaction. The result is overwritten by the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Imbalance(double[] u)
    {
        (double[] sum, double[] error, int[] vertices) = (sums, errors, corners);
        units.Load.CopyTo(sum, 0);
        Array.Clear(error);
        mass.Add(-units.MassFactor, u, error);
        for (int t = 0; t < force1.Length; t++)
        {
            double first = force1[t], second = force2[t], both = first + second;
            int a = vertices[3 * t], b = vertices[3 * t + 1], c = vertices[3 * t + 2];
            error[a] += Add(ref sum[a], both) + Lost(first, second, both);
            error[b] += Add(ref sum[b], -first);
            error[c] += Add(ref sum[c], -second);
        }

        for (int v = 0; v < sum.Length; v++)
        {
            sum[v] += error[v];
        }

        return sum;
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
