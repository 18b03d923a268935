namespace PxFramework;

/// <summary>The iteration's quantities on each triangle, one span per coordinate.</summary>
/// <remarks>
/// They are in working units, in which typical gradients and fluxes are near 1: in the problem's own units |∇u|^(p−1)
/// can be beyond the range of a double. The equations are the same in both.
/// </remarks>
public sealed class TriangleState
{
    internal TriangleState(double[] area, double[] exponent, double[] logCoefficient)
    {
        int count = area.Length;
        (AreaArray, P, LogA) = (area, exponent, logCoefficient);
        R = new double[count];
        (GradX, GradY) = (new double[count], new double[count]);
        (SigX, SigY) = (new double[count], new double[count]);
        (NX, NY) = (new double[count], new double[count]);
        (EX, EY) = (new double[count], new double[count]);
    }

    /// <summary>The number of triangles.</summary>
    public int Count => AreaArray.Length;

    /// <summary>The area.</summary>
    public ReadOnlySpan<double> Area => AreaArray;

    /// <summary>The exponent p.</summary>
    public ReadOnlySpan<double> Exponent => P;

    /// <summary>log a.</summary>
    public ReadOnlySpan<double> LogCoefficient => LogA;

    /// <summary>The penalty r.</summary>
    public ReadOnlySpan<double> Penalty => R;

    /// <summary>∂u/∂x, from step 1.</summary>
    public ReadOnlySpan<double> GradientX => GradX;

    /// <summary>∂u/∂y, from step 1.</summary>
    public ReadOnlySpan<double> GradientY => GradY;

    /// <summary>The x part of σ = η + r (∇u − ν), the flux that balances the load, from step 1.</summary>
    public ReadOnlySpan<double> SigmaX => SigX;

    /// <summary>The y part of σ.</summary>
    public ReadOnlySpan<double> SigmaY => SigY;

    /// <summary>The x part of ν, the stand-in for ∇u, from step 2.</summary>
    public ReadOnlySpan<double> NuX => NX;

    /// <summary>The y part of ν.</summary>
    public ReadOnlySpan<double> NuY => NY;

    /// <summary>The x part of the multiplier η = a |ν|^(p−2) ν, from step 3.</summary>
    public ReadOnlySpan<double> EtaX => EX;

    /// <summary>The y part of η.</summary>
    public ReadOnlySpan<double> EtaY => EY;

    internal double[] AreaArray { get; }

    internal double[] P { get; }

    internal double[] LogA { get; }

    internal double[] R { get; }

    internal double[] GradX { get; }

    internal double[] GradY { get; }

    internal double[] SigX { get; }

    internal double[] SigY { get; }

    internal double[] NX { get; }

    internal double[] NY { get; }

    internal double[] EX { get; }

    internal double[] EY { get; }
}
