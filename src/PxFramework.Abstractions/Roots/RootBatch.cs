namespace PxFramework;

/// <summary>Many <see cref="RootEquation"/>s, as spans of one length.</summary>
public readonly ref struct RootBatch
{
    private readonly ReadOnlySpan<double> exponent, logCoefficient;

    /// <summary>Null for the power law that the two spans give.</summary>
    private readonly WorkingLaw? law;

    /// <summary>Holds p and log a for the host's batches, where they are made only if they are read.</summary>
    private readonly TriangleState? state;
    private readonly int first;

    /// <summary>Makes a batch for the power law, from spans of one length.</summary>
    public RootBatch(
        ReadOnlySpan<double> exponent,
        ReadOnlySpan<double> logCoefficient,
        ReadOnlySpan<double> penalty,
        ReadOnlySpan<double> magnitude,
        Span<double> roots)
    {
        this.exponent = exponent;
        this.logCoefficient = logCoefficient;
        Penalty = penalty;
        Magnitude = magnitude;
        Roots = roots;
    }

    internal RootBatch(WorkingLaw law, TriangleState? state, int first, ReadOnlySpan<double> penalty,
        ReadOnlySpan<double> magnitude, Span<double> roots)
        : this([], [], penalty, magnitude, roots)
    {
        this.law = law;
        this.state = state;
        this.first = first;
    }

    /// <summary>p, for the power law. With another law, px refuses a root-finder that reads it.</summary>
    public ReadOnlySpan<double> Exponent => law is null
        ? exponent
        : (state ?? throw new PowerLawException()).Exponent.Slice(first, Roots.Length);

    /// <summary>log a, for the power law.</summary>
    public ReadOnlySpan<double> LogCoefficient =>
        law is null ? logCoefficient : (state ?? throw new PowerLawException()).LogCoefficient.Slice(first, Roots.Length);

    /// <summary>r. With a direction, it is the geometric mean of r₁ along it and r₂ across it.</summary>
    public ReadOnlySpan<double> Penalty { get; }

    /// <summary>|z|. Where it is g(0) or less, the root is 0.</summary>
    public ReadOnlySpan<double> Magnitude { get; }

    /// <summary>The previous roots on entry (0 at first), and the new ones on return.</summary>
    public Span<double> Roots { get; }

    /// <summary>
    /// √(r₁ / r₂), or empty for a scalar r. Only a root-finder with <see cref="IRootFinder.SupportsDirection"/> is given one.
    /// The equation is then Σ zᵢ² / (rᵢ t + g(t))² = 1.
    /// </summary>
    public ReadOnlySpan<double> Anisotropy { get; internal init; }

    /// <summary>z₁² / |z|², with a direction.</summary>
    public ReadOnlySpan<double> ShareAlong { get; internal init; }

    /// <summary>z₂² / |z|², with a direction.</summary>
    public ReadOnlySpan<double> ShareAcross { get; internal init; }

    /// <summary>
    /// Null for the true law. Only a root-finder with <see cref="IRootFinder.SupportsRounding"/> is given it.
    /// The equation is then Σ zᵢ² / (rᵢ t + g(t))² + μ / (t g(t)) + ε / t = 1, whose root is never 0.
    /// </summary>
    public Rounding? Rounding { get; internal init; }

    /// <summary>See <see cref="WorkingLaw.IsPowerLaw"/>.</summary>
    public bool IsPowerLaw => law?.IsPowerLaw ?? true;

    /// <summary>One equation of the batch, with a scalar r.</summary>
    public RootEquation this[int index] => law is null || (law.IsPowerLaw && state is not null)
        ? new(Exponent[index], LogCoefficient[index], Penalty[index], Magnitude[index])
        : new(law, first + index, Penalty[index], Magnitude[index]);

    /// <summary>Gives g(0) for the equations from <paramref name="start"/> on.</summary>
    public void Thresholds(int start, Span<double> thresholds)
    {
        thresholds.Clear();
        law?.Thresholds(first + start, thresholds);
    }

    /// <summary>
    /// Gives the logarithm of h(t) = g(t) − g(0), and its growth t h′ / h, for the equations from
    /// <paramref name="start"/> on.
    /// </summary>
    public void Excess(int start, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth)
    {
        law?.Excess(first + start, logT, logExcess, growth);
        for (int i = 0; law is null && i < logT.Length; i++)
        {
            growth[i] = exponent[start + i] - 1;
            logExcess[i] = logCoefficient[start + i] + growth[i] * logT[i];
        }
    }
}
