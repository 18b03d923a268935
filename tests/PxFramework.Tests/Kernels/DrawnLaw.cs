namespace PxFramework.Tests.Kernels;

/// <summary>g = threshold + a t^(p−1), in plain arithmetic.</summary>
internal sealed class DrawnLaw(double[] p, double[] logA, double threshold = 0) : WorkingLaw
{
    public override bool IsPowerLaw => threshold == 0;

    public override bool HasThreshold => threshold > 0;

    public double At(int triangle, double t) => threshold + Math.Exp(logA[triangle]) * Math.Pow(t, p[triangle] - 1);

    public override void Thresholds(int first, Span<double> thresholds) => thresholds.Fill(threshold);

    public override void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth)
    {
        for (int i = 0; i < logT.Length; i++)
        {
            growth[i] = p[first + i] - 1;
            logExcess[i] = logA[first + i] + growth[i] * logT[i];
        }
    }

    public override void Flux(int first, ReadOnlySpan<double> logT, Span<double> logFlux, Span<double> growth)
    {
        for (int i = 0; i < logT.Length; i++)
        {
            double flux = At(first + i, Math.Exp(logT[i]));
            growth[i] = (p[first + i] - 1) * (1 - threshold / flux);
            logFlux[i] = Math.Log(flux);
        }
    }

    internal override void Invert(int first, ReadOnlySpan<double> logExcess, Span<double> logT)
    {
        for (int i = 0; i < logT.Length; i++)
        {
            logT[i] = (logExcess[i] - logA[first + i]) / (p[first + i] - 1);
        }
    }

    internal override void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness)
    {
        for (int i = 0; i < logT.Length; i++)
        {
            fullness[i] = 1 / p[first + i];
        }
    }
}
