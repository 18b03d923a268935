namespace PxFramework;

/// <summary>Many <see cref="RootEquation"/>s, as spans of one length.</summary>
public readonly ref struct RootBatch
{
    /// <summary>Makes a batch from spans of one length.</summary>
    public RootBatch(
        ReadOnlySpan<double> exponent,
        ReadOnlySpan<double> logCoefficient,
        ReadOnlySpan<double> penalty,
        ReadOnlySpan<double> magnitude,
        Span<double> roots)
    {
        Exponent = exponent;
        LogCoefficient = logCoefficient;
        Penalty = penalty;
        Magnitude = magnitude;
        Roots = roots;
    }

    /// <summary>p.</summary>
    public ReadOnlySpan<double> Exponent { get; }

    /// <summary>log a.</summary>
    public ReadOnlySpan<double> LogCoefficient { get; }

    /// <summary>r.</summary>
    public ReadOnlySpan<double> Penalty { get; }

    /// <summary>|z|. Where it is 0, so is the root.</summary>
    public ReadOnlySpan<double> Magnitude { get; }

    /// <summary>The previous roots on entry (0 at first), and the new ones on return.</summary>
    public Span<double> Roots { get; }

    /// <summary>One equation of the batch.</summary>
    public RootEquation this[int index] => new(Exponent[index], LogCoefficient[index], Penalty[index], Magnitude[index]);
}
