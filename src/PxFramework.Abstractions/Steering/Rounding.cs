namespace PxFramework;

/// <summary>
/// How far step 2 rounds the law's corners. Each point (t, g(t)) of the law moves towards the origin, by the factor
/// √(1 − μ / (t g(t)) − ε / t). A linear law stays as it is, and a yield stress becomes a logarithmic barrier.
/// </summary>
/// <param name="logEnergy">log μ.</param>
/// <param name="gradient">ε ≥ 0.</param>
public readonly struct Rounding(double logEnergy, double gradient)
{
    /// <summary>log μ. The law is linear where the energy density is far below μ.</summary>
    public double LogEnergy { get; } = logEnergy;

    /// <summary>ε. The law is linear too where the gradient is far below it.</summary>
    public double Gradient { get; } = gradient;

    internal Rounding Rescaled(double logFactor) => new(LogEnergy + logFactor, Gradient);
}
