using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>The norm of L^p(x): the λ with ∫ |e / λ|^p = 1, from samples of e.</summary>
internal sealed class LuxemburgNorm
{
    /// <summary>
    /// Between the samples e may be this much larger. Triangles that add below the share even then are not sampled
    /// again.
    /// </summary>
    private const double Overshoot = 2, NegligibleShare = 1e-4;

    /// <summary>For the integral of |e / λ|^p, which is 1.</summary>
    private const double Tolerance = 2e-3;

    /// <summary>Terms exp(Log − P log λ). Neighbouring samples with one exponent share a term.</summary>
    private readonly List<(double P, double Log)> terms = [];

    /// <summary>
    /// For large p, |e|^p has narrow peaks, which one rule per triangle misses. So a first estimate finds the triangles
    /// that matter, and those are integrated adaptively. Where the law has no p, it is 2.
    /// </summary>
    public static double Of(double[] areas, double[] exponents, Func<int, double, double, double> error)
    {
        exponents = Array.ConvertAll(exponents, p => double.IsNaN(p) ? 2 : p);
        var rough = new LuxemburgNorm();
        var fine = new LuxemburgNorm();
        var peaks = new double[areas.Length];
        for (int k = 0; k < areas.Length; k++)
        {
            foreach ((double s, double t, double share) in Quadrature.Degree4)
            {
                double value = error(k, s, t);
                peaks[k] = Math.Max(peaks[k], Math.Abs(value));
                rough.Add(share * areas[k], exponents[k], value);
            }
        }

        (double norm, double total) = (rough.Solve(), areas.Sum());
        if (!exponents.AsSpan().ContainsAnyExcept(2.0))
        {
            return norm;
        }

        for (int k = 0; k < areas.Length; k++)
        {
            int triangle = k;
            double p = exponents[k];
            if (total * Math.Pow(Overshoot * peaks[k] / norm, p) > NegligibleShare)
            {
                double Power(double s, double t, double _) => Math.Min(Math.Pow(Math.Abs(error(triangle, s, t)) / norm, p), 1e300);
                fine.Add(areas[k] * Quadrature.AdaptiveMean(Power, p > 10 ? 2 : 1, Tolerance / total), p, norm);
            }
        }

        return fine.Solve();
    }

    private void Add(double weight, double exponent, double value)
    {
        if (value == 0 || weight == 0)
        {
            return;
        }

        double log = Math.Log(weight) + exponent * Math.Log(Math.Abs(value));
        if (terms.Count > 0 && terms[^1].P == exponent)
        {
            double other = terms[^1].Log;
            terms[^1] = (exponent, Math.Max(log, other) + Math.Log(1 + Math.Exp(-Math.Abs(log - other))));
        }
        else
        {
            terms.Add((exponent, log));
        }
    }

    /// <summary>
    /// Newton's method on the logarithm of the sum, which is convex in log λ. At the start the largest term is 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Solve()
    {
        if (terms.Count == 0)
        {
            return 0;
        }

        double logNorm = terms.Max(term => term.Log / term.P), step;
        do
        {
            double sum = 0, slope = 0;
            foreach ((double p, double log) in terms)
            {
                double term = Math.Exp(log - p * logNorm);
                sum = sum + term;
                slope = slope + p * term;
            }

            step = Math.Log(sum) * sum / slope;
            logNorm += step;
        }
        while (step > 1e-10);
        return Math.Exp(logNorm);
    }
}
