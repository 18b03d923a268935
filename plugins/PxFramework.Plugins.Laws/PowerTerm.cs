namespace PxFramework.Plugins.Laws;

/// <summary>c t^(e−1) on each triangle. With e = 1 it is a threshold, and adds nothing beyond that.</summary>
internal sealed class PowerTerm
{
    /// <summary>The logarithm of a coefficient of 0. It is finite, so that differences of such are too.</summary>
    public const double None = -1e12;

    public PowerTerm(TriangleValues coefficient, TriangleValues exponent)
    {
        Exponent = exponent;
        LogCoefficient = coefficient.Map(c => c == 0 ? None : Math.Log(c));
        if (exponent.Any(e => e == 1))
        {
            Threshold = coefficient.Combine(exponent, (c, e) => e == 1 ? c : 0);
            LogCoefficient = LogCoefficient.Combine(exponent, (log, e) => e == 1 ? None : log);
        }
    }

    public TriangleValues Exponent { get; }

    public TriangleValues LogCoefficient { get; }

    /// <summary>Null if e is never 1.</summary>
    public TriangleValues? Threshold { get; }
}
