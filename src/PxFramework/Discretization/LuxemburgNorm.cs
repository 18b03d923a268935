using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>The norm of L^p(x): the λ with ∫ |e / λ|^p = 1, from samples of e.</summary>
internal sealed class LuxemburgNorm(int capacity)
{
    /// <summary>Terms exp(Log − P log λ). Neighbouring samples with one exponent share a term.</summary>
    private readonly List<(double P, double Log)> terms = new(Math.Min(capacity, 1024));

    public void Add(double weight, double exponent, double value)
    {
        if (value == 0)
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

    /// <summary>Newton's method on the logarithm of the sum, which is convex in log λ. At the start the largest term is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve()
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
                (sum, slope) = (sum + term, slope + p * term);
            }

            step = Math.Log(sum) * sum / slope;
            logNorm += step;
        }
        while (step > 1e-10);
        return Math.Exp(logNorm);
    }
}
