namespace PxFramework;

/// <summary>The iteration's quantities on each triangle, one span per coordinate.</summary>
/// <remarks>
/// They are in working units, in which typical gradients and fluxes are near 1: in the problem's own units |∇u|^(p−1)
/// can be beyond the range of a double. The equations are the same in both.
/// </remarks>
public sealed class TriangleState
{
    private readonly Func<(double[] Exponent, double[] LogCoefficient)> powerLaw;

    internal TriangleState(double[] area, WorkingLaw law, Func<(double[] Exponent, double[] LogCoefficient)> powerLaw)
    {
        int count = area.Length;
        AreaArray = area;
        Law = law;
        this.powerLaw = powerLaw;
        R = new double[count];
        Roots = new double[count];
        (GradX, GradY) = (new double[count], new double[count]);
        (SigX, SigY) = (new double[count], new double[count]);
        (NX, NY) = (new double[count], new double[count]);
        (EX, EY) = (new double[count], new double[count]);
    }

    /// <summary>The number of triangles.</summary>
    public int Count => AreaArray.Length;

    /// <summary>The area.</summary>
    public ReadOnlySpan<double> Area => AreaArray;

    /// <summary>The material law.</summary>
    public WorkingLaw Law { get; }

    /// <summary>The exponent p, for the power law. With another law, px refuses a component that reads it.</summary>
    public ReadOnlySpan<double> Exponent => Law.IsPowerLaw ? powerLaw().Exponent : throw new PowerLawException();

    /// <summary>log a, for the power law.</summary>
    public ReadOnlySpan<double> LogCoefficient => Law.IsPowerLaw ? powerLaw().LogCoefficient : throw new PowerLawException();

    /// <summary>The penalty r. With a direction, it is r k along that and r / k across it.</summary>
    public ReadOnlySpan<double> Penalty => R;

    /// <summary>Whether r has a direction. If not, the next three spans are empty.</summary>
    public bool HasDirection => K.Length > 0;

    /// <summary>k = √(r₁ / r₂).</summary>
    public ReadOnlySpan<double> Anisotropy => K;

    /// <summary>The x part of the direction, which is a unit vector.</summary>
    public ReadOnlySpan<double> DirectionX => DX;

    /// <summary>The y part of the direction.</summary>
    public ReadOnlySpan<double> DirectionY => DY;

    /// <summary>How far step 2 rounds the law, or null if it takes the true one.</summary>
    public Rounding? Rounding { get; internal set; }

    /// <summary>The last root t of step 2. It is |ν| for the true law, and above |ν| for a rounded one.</summary>
    public ReadOnlySpan<double> Root => Roots;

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

    /// <summary>The x part of the multiplier η, the flux that goes with ν, from step 3.</summary>
    public ReadOnlySpan<double> EtaX => EX;

    /// <summary>The y part of η.</summary>
    public ReadOnlySpan<double> EtaY => EY;

    internal double[] AreaArray { get; }

    internal double[] K { get; set; } = [];

    internal double[] DX { get; set; } = [];

    internal double[] DY { get; set; } = [];

    internal double[] R { get; }

    internal double[] Roots { get; }

    internal double[] GradX { get; }

    internal double[] GradY { get; }

    internal double[] SigX { get; }

    internal double[] SigY { get; }

    internal double[] NX { get; }

    internal double[] NY { get; }

    internal double[] EX { get; }

    internal double[] EY { get; }
}
