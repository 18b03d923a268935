namespace PxFramework.Conformance;

/// <summary>g = Threshold + h, with h = A t^Q / (1 + B t^Q). It is bounded if B &gt; 0, and constant if A = 0.</summary>
internal sealed record TrialFlux(double Threshold, double A, double Q, double B)
{
    public double At(double t) => Threshold + Math.Exp(LogExcess(Math.Log(t)));

    public double LogExcess(double logT) =>
        Math.Max(Math.Log(A) + (B == 0 ? Q * logT : -Math.Log(B + Math.Exp(-Q * logT))), 2 * Material.LogLeast);

    public double Growth(double logT) => B == 0 ? Q : Q / (1 + B * Math.Exp(Q * logT));

    public double Invert(double logExcess) =>
        A - B * Math.Exp(logExcess) is > 0 and var rest ? (logExcess - Math.Log(rest)) / Q : double.PositiveInfinity;

    public override string ToString() => FormattableString.Invariant($"g = {Threshold} + {A} t^{Q} / (1 + {B} t^{Q})");
}

/// <summary>A flux in closed form for each equation of a batch, as the host hands a law to a root-finder.</summary>
internal sealed class TrialLaw(TrialFlux[] fluxes) : WorkingLaw
{
    public override bool IsPowerLaw => false;

    public override bool HasThreshold => true;

    public override void Thresholds(int first, Span<double> thresholds)
    {
        for (int i = 0; i < thresholds.Length; i++)
        {
            thresholds[i] = fluxes[first + i].Threshold;
        }
    }

    public override void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth)
    {
        for (int i = 0; i < logT.Length; i++)
        {
            growth[i] = fluxes[first + i].Growth(logT[i]);
            logExcess[i] = fluxes[first + i].LogExcess(logT[i]);
        }
    }

    public override void Flux(int first, ReadOnlySpan<double> logT, Span<double> logFlux, Span<double> growth) =>
        throw new NotSupportedException("A root-finder sees only the threshold and the excess.");

    internal override void Invert(int first, ReadOnlySpan<double> logExcess, Span<double> logT)
    {
        for (int i = 0; i < logT.Length; i++)
        {
            logT[i] = fluxes[first + i].Invert(logExcess[i]);
        }
    }

    internal override void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness) =>
        throw new NotSupportedException("A root-finder sees only the threshold and the excess.");
}
