namespace PxFramework;

/// <summary>
/// The equation g(t) + r t = |z|, where g is the law's flux and |z| &gt; g(0). Its left side increases with t, so it
/// has one root.
/// </summary>
/// <remarks>A root-finder that reads neither <see cref="Exponent"/> nor <see cref="LogCoefficient"/> serves every law.</remarks>
public readonly struct RootEquation
{
    private readonly double exponent, logCoefficient, threshold;

    /// <summary>Null for the power law that the two numbers give.</summary>
    private readonly WorkingLaw? law;
    private readonly int triangle;

    /// <summary>The equation for the power law g = a t^(p−1).</summary>
    /// <param name="exponent">p &gt; 1.</param>
    /// <param name="logCoefficient">log a.</param>
    /// <param name="penalty">r &gt; 0.</param>
    /// <param name="magnitude">|z| &gt; 0.</param>
    public RootEquation(double exponent, double logCoefficient, double penalty, double magnitude)
    {
        this.exponent = exponent;
        this.logCoefficient = logCoefficient;
        Penalty = penalty;
        Magnitude = magnitude;
    }

    internal RootEquation(WorkingLaw law, int triangle, double penalty, double magnitude)
        : this(double.NaN, double.NaN, penalty, magnitude)
    {
        this.law = law;
        this.triangle = triangle;
        law.Thresholds(triangle, new Span<double>(ref threshold));
    }

    /// <summary>p &gt; 1, for the power law. With another law, px refuses a root-finder that reads it.</summary>
    public double Exponent => law is null ? exponent : throw new PowerLawException();

    /// <summary>log a, for the power law. For large p, a itself can be beyond the range of a double.</summary>
    public double LogCoefficient => law is null ? logCoefficient : throw new PowerLawException();

    /// <summary>r &gt; 0.</summary>
    public double Penalty { get; }

    /// <summary>|z| &gt; 0.</summary>
    public double Magnitude { get; }

    /// <summary>A t at or below the root: neither r t nor g(t) − g(0) exceeds half of |z| − g(0) there.</summary>
    public double LowerBound => Reaching((Magnitude - threshold) / 2);

    /// <summary>A t at or above the root: one of those terms alone is |z| − g(0) there.</summary>
    public double UpperBound => Reaching(Magnitude - threshold);

    internal bool IsRigid => !(Magnitude > threshold);

    /// <summary>(g(t) + r t) / |z| − 1, which is zero at the root and lies in [−1, 1] between the bounds.</summary>
    public double Residual(double t) => Excess(t).Share + (Penalty * t - (Magnitude - threshold)) / Magnitude;

    /// <summary>The derivative of <see cref="Residual"/>, for t &gt; 0.</summary>
    public double Slope(double t) => Excess(t) is var (share, growth) ? growth * share / t + Penalty / Magnitude : 0;

    /// <summary>Makes it a batch of one, so that a root-finder needs only <see cref="IRootFinder.SolveAll"/>.</summary>
    /// <param name="memory">Five numbers for the batch to live in.</param>
    public RootBatch AsBatch(Span<double> memory)
    {
        (memory[0], memory[1], memory[2], memory[3], memory[4]) = (exponent, logCoefficient, Penalty, Magnitude, 0);
        return law is null
            ? new RootBatch(memory[..1], memory[1..2], memory[2..3], memory[3..4], memory[4..5])
            : new RootBatch(law, null, triangle, memory[2..3], memory[3..4], memory[4..5]);
    }

    private (double Share, double Growth) Excess(double t)
    {
        double log = logCoefficient + (exponent - 1) * Math.Log(t), growth = exponent - 1;
        law?.Excess(triangle, [Math.Max(Math.Log(t), 2 * Material.LogLeast)], new Span<double>(ref log),
            new Span<double>(ref growth));
        return (Math.Exp(log - Math.Log(Magnitude)), growth);
    }

    private double Reaching(double level)
    {
        double log = law is null ? (Math.Log(level) - logCoefficient) / (exponent - 1) : Math.Log(level / Penalty);
        law?.Invert(triangle, [Math.Log(level)], new Span<double>(ref log));
        return Math.Min(level / Penalty, Math.Exp(log));
    }
}
