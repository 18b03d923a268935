namespace PxFramework;

/// <summary>The equation a t^(p−1) + r t = |z|. Its left side increases with t, so it has one root.</summary>
/// <param name="exponent">p &gt; 1.</param>
/// <param name="logCoefficient">log a.</param>
/// <param name="penalty">r &gt; 0.</param>
/// <param name="magnitude">|z| &gt; 0.</param>
public readonly struct RootEquation(double exponent, double logCoefficient, double penalty, double magnitude)
{
    /// <summary>p &gt; 1.</summary>
    public double Exponent { get; } = exponent;

    /// <summary>log a. For large p, a itself can be beyond the range of a double.</summary>
    public double LogCoefficient { get; } = logCoefficient;

    /// <summary>r &gt; 0.</summary>
    public double Penalty { get; } = penalty;

    /// <summary>|z| &gt; 0.</summary>
    public double Magnitude { get; } = magnitude;

    /// <summary>A t at or below the root: neither term exceeds |z| / 2 there.</summary>
    public double LowerBound => Reaching(Magnitude / 2);

    /// <summary>A t at or above the root: one term alone is |z| there.</summary>
    public double UpperBound => Reaching(Magnitude);

    /// <summary>(a t^(p−1) + r t) / |z| − 1, which is zero at the root and lies in [−1, 1] between the bounds.</summary>
    public double Residual(double t) => Power(t) + Penalty * t / Magnitude - 1;

    /// <summary>The derivative of <see cref="Residual"/>, for t &gt; 0.</summary>
    public double Slope(double t) => (Exponent - 1) * Power(t) / t + Penalty / Magnitude;

    private double Power(double t) => Math.Exp(LogCoefficient + (Exponent - 1) * Math.Log(t) - Math.Log(Magnitude));

    private double Reaching(double level) => Math.Min(level / Penalty, Math.Exp((Math.Log(level) - LogCoefficient) / (Exponent - 1)));
}
