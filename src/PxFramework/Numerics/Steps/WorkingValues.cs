using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Steps;

/// <summary>u at the vertices in working units: a level that stays, and an offset from it that the loop changes.</summary>
internal sealed class WorkingValues(double[] levels, Gauge? gauge)
{
    public double[] Offsets { get; } = new double[levels.Length];

    /// <summary>max |u − level|, to which the rounding of u is proportional.</summary>
    public double Relief => Vectors.MaxAbs(Offsets);

    /// <summary>Gives each part that has only flux conditions its level as its mean.</summary>
    public void Centre() => gauge?.Centre(Offsets);

    /// <summary>max |u|, to which errors are relative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Size()
    {
        double size = 0;
        for (int v = 0; v < levels.Length; v++)
        {
            size = double.MaxNative(size, Math.Abs(levels[v] + Offsets[v]));
        }

        return size;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SquaredNorm()
    {
        double sum = 0;
        for (int v = 0; v < levels.Length; v++)
        {
            sum += (levels[v] + Offsets[v]) * (levels[v] + Offsets[v]);
        }

        return sum;
    }
}
