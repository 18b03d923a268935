using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>
/// The problem rescaled so that typical gradients and fluxes are near 1. With p = 100, a gradient of 1e4 has a flux of 1e396
/// in the problem's own units. u = level + 2^g û and σ = 2^f σ̂; powers of two add no rounding error.
/// </summary>
internal sealed class WorkingUnits
{
    private const double Ln2 = 0.6931471805599453;

    /// <summary>The mass term is kept below 2 to this power, even where the flux is negligible beside it.</summary>
    private const int MassRange = 400;

    /// <summary>A later change of units keeps the load and the mass below 2 to this power, which is 1e260.</summary>
    private const int TermRange = 864;

    private readonly DiscreteProblem problem;
    private readonly ExpectedGradient expected;
    private readonly int gradientPower;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WorkingUnits(DiscreteProblem problem)
    {
        this.problem = problem;
        expected = new ExpectedGradient(problem);
        double[] p = problem.P, a = problem.A;
        LogA = new double[p.Length];
        double logGradient = double.NegativeInfinity, logFlux = double.NegativeInfinity;
        for (int t = 0; t < p.Length; t++)
        {
            bool repeats = t > 0 && a[t] == a[t - 1];
            LogA[t] = repeats ? LogA[t - 1] : Math.Log(a[t]);
            if (!repeats || p[t] != p[t - 1])
            {
                double log = expected.Log(p[t], LogA[t]);
                (logGradient, logFlux) = (Math.Max(logGradient, log), Math.Max(logFlux, LogA[t] + (p[t] - 1) * log));
            }
        }

        gradientPower = Power(logGradient);
        FluxPower = problem.Mass.IsZero ? Power(logFlux) : Math.Max(Power(logFlux), gradientPower + Math.ILogB(problem.LumpedMass.Max()) - MassRange);
        for (int t = 0; t < p.Length; t++)
        {
            LogA[t] += ((p[t] - 1) * gradientPower - FluxPower) * Ln2;
        }

        MassFactor = problem.Mass.IsZero ? 0 : Math.ScaleB(1, gradientPower - FluxPower);
        Load = new double[problem.Load.Length];
        Level = new double[Load.Length];
        Multiplier toFlux = new(-FluxPower), toValue = new(-gradientPower);
        for (int v = 0; v < Load.Length; v++)
        {
            Load[v] = toFlux.Times(problem.Load[v] - problem.LumpedMass[v] * problem.Level[v]);
            Level[v] = toValue.Times(problem.Level[v]);
        }
    }

    public int FluxPower { get; private set; }

    public double[] LogA { get; }

    public double[] Load { get; }

    /// <summary>The level of each vertex in working units, for norms of the whole of u.</summary>
    public double[] Level { get; }

    /// <summary>Multiplies the mass term.</summary>
    public double MassFactor { get; private set; }

    /// <summary>Multiplies working fluxes by a power of two near e^logFactor, as far as the load and the mass allow, and returns the power.</summary>
    public int RescaleFluxes(double logFactor)
    {
        double largest = Math.Max(Vectors.MaxAbs(Load), MassFactor * Math.Max(1, problem.LumpedMass.Max()));
        int power = Math.Min(Power(logFactor), largest > 0 ? TermRange - Math.ILogB(largest) : int.MaxValue);
        FluxPower -= power;
        MassFactor = Math.ScaleB(MassFactor, power);
        Vectors.ScaleByPowerOfTwo(Load, power);
        for (int t = 0; t < LogA.Length; t++)
        {
            LogA[t] += power * Ln2;
        }

        return power;
    }

    public double LogExpectedGradient(int triangle)
    {
        double p = problem.P[triangle];
        return expected.Log(p, LogA[triangle] - ((p - 1) * gradientPower - FluxPower) * Ln2) - gradientPower * Ln2;
    }

    public double WorkingValue(int vertex, double value) => WorkingGradient(value - problem.Level[vertex]);

    public double WorkingGradient(double gradient) => Math.ScaleB(gradient, -gradientPower);

    public double WorkingFlux(double flux) => Math.ScaleB(flux, -FluxPower);

    public double WorkingPenalty(double penalty) => Math.ScaleB(penalty, gradientPower - FluxPower);

    public double RealDifference(double difference) => Math.ScaleB(difference, gradientPower);

    public double RealFlux(double flux) => Math.ScaleB(flux, FluxPower);

    public double RealEnergy(double energy) => Math.ScaleB(energy, gradientPower + FluxPower);

    /// <summary>Dirichlet values are copied, so that they are exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RealValues(double[] working, double[] real)
    {
        Multiplier toReal = new(gradientPower);
        for (int v = 0; v < real.Length; v++)
        {
            real[v] = problem.Boundary.IsFixed[v] ? problem.Boundary.Values[v] : problem.Level[v] + toReal.Times(working[v]);
        }
    }

    private static int Power(double log) => (int)Math.Clamp(Math.Round(log / Ln2), -1e9, 1e9);

    /// <summary>Multiplies by a power of two that may itself be out of range.</summary>
    private readonly struct Multiplier(int power)
    {
        private readonly double factor = Math.ScaleB(1, power);

        public double Times(double value) => double.IsNormal(factor) ? value * factor : Math.ScaleB(value, power);
    }
}
