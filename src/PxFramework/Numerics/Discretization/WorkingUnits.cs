using System.Runtime.CompilerServices;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Discretization;

/// <summary>
/// The problem rescaled so that typical gradients and fluxes are near 1. With p = 100, a gradient of 1e4 has a flux of 1e396
/// in the problem's own units. u = level + 2^g û and σ = 2^f σ̂; powers of two add no rounding error.
/// </summary>
internal sealed class WorkingUnits
{
    private const double Ln2 = 0.6931471805599453;

    /// <summary>The load and the mass term are kept below 2 to this power, even where the flux is negligible beside them.</summary>
    private const int MassRange = 400;

    /// <summary>A later change of units keeps the load and the mass below 2 to this power, which is 1e260.</summary>
    private const int TermRange = 864;

    private readonly DiscreteProblem problem;
    private readonly ExpectedGradient expected;
    private readonly Lock gate = new();

    /// <summary>log a in working units, for components that read the power law's own numbers. It is made when one does.</summary>
    private double[]? logCoefficient;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WorkingUnits(DiscreteProblem problem)
    {
        this.problem = problem;
        expected = new ExpectedGradient(problem);
        Law = new ScaledLaw(problem.Materials);
        (double logGradient, double logFlux) = (double.NegativeInfinity, double.NegativeInfinity);
        Span<double> memory = stackalloc double[LawBatch.Width * Material.BatchSize];
        for (int first = 0; first < problem.Geometry.Count; first += Material.BatchSize)
        {
            var batch = new LawBatch(memory[..(LawBatch.Width * Math.Min(Material.BatchSize, problem.Geometry.Count - first))]);
            expected.Log(first, batch.LogT);
            Law.Flux(first, batch.LogT, batch.LogFlux, batch.Growth);
            logGradient = Math.Max(logGradient, Extremes.Of(batch.LogT).Greatest);
            logFlux = Math.Max(logFlux, Extremes.Of(batch.LogFlux).Greatest);
        }

        Law.GradientPower = Power(logGradient);
        Load = new double[problem.Load.Length];
        Level = new double[Load.Length];
        Multiplier toValue = new(-GradientPower);
        for (int v = 0; v < Level.Length; v++)
        {
            Level[v] = toValue.Times(problem.Level[v]);
        }

        SetFluxPower(Math.Max(Power(logFlux), LeastFluxPower(MassRange)));
    }

    /// <summary>The law in these units.</summary>
    public ScaledLaw Law { get; }

    public int FluxPower => Law.FluxPower;

    public double[] Load { get; }

    /// <summary>The level of each vertex in working units, for norms of the whole of u.</summary>
    public double[] Level { get; }

    /// <summary>Multiplies the mass term.</summary>
    public double MassFactor { get; private set; }

    private int GradientPower => Law.GradientPower;

    /// <summary>
    /// Multiplies working fluxes by a power of two near e^logFactor, as far as the load and the mass allow, and returns
    /// the power.
    /// </summary>
    public int RescaleFluxes(double logFactor)
    {
        int before = FluxPower;
        SetFluxPower(Math.Max(before - Power(logFactor), LeastFluxPower(TermRange)));
        return before - FluxPower;
    }

    /// <summary>p and log a, for the power law.</summary>
    public (double[] Exponent, double[] LogCoefficient) PowerLaw()
    {
        if (Volatile.Read(ref logCoefficient) is null)
        {
            lock (gate)
            {
                logCoefficient ??= [.. problem.A.Zip(problem.P, (a, p) =>
                    Math.Log(a) + ((p - 1) * GradientPower - FluxPower) * Ln2)];
            }
        }

        return (problem.P, logCoefficient!);
    }

    public void LogExpectedGradients(int first, Span<double> logs)
    {
        expected.Log(first, logs);
        foreach (ref double log in logs)
        {
            log = LogWorkingGradient(log);
        }
    }

    public double WorkingValue(int vertex, double value) => WorkingGradient(value - problem.Level[vertex]);

    public double WorkingGradient(double gradient) => Math.ScaleB(gradient, -GradientPower);

    public double LogWorkingGradient(double logGradient) => logGradient - GradientPower * Ln2;

    public double WorkingFlux(double flux) => Math.ScaleB(flux, -FluxPower);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToWorkingFluxes(Span<double> fluxes)
    {
        Multiplier toFlux = new(-FluxPower);
        foreach (ref double flux in fluxes)
        {
            flux = toFlux.Times(flux);
        }
    }

    public double WorkingEnergy(double energy) => Math.ScaleB(energy, -GradientPower - FluxPower);

    public double WorkingPenalty(double penalty) => Math.ScaleB(penalty, GradientPower - FluxPower);

    public double RealDifference(double difference) => Math.ScaleB(difference, GradientPower);

    public double RealFlux(double flux) => Math.ScaleB(flux, FluxPower);

    public double RealEnergy(double energy) => Math.ScaleB(energy, GradientPower + FluxPower);

    /// <summary>Dirichlet values are copied, so that they are exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RealValues(double[] working, double[] real)
    {
        Multiplier toReal = new(GradientPower);
        for (int v = 0; v < real.Length; v++)
        {
            real[v] = problem.Boundary.IsFixed[v] ? problem.Boundary.Values[v] : problem.Level[v] + toReal.Times(working[v]);
        }
    }

    /// <summary>The least power of the unit of flux that keeps the load and the mass below 2 to a range.</summary>
    private int LeastFluxPower(int range)
    {
        (double load, double mass) = (Vectors.MaxAbs(problem.Load), Vectors.MaxAbs(problem.LumpedMass));
        return Math.Max(load > 0 ? Math.ILogB(load) - range : int.MinValue,
            mass > 0 ? GradientPower + Math.Max(Math.ILogB(mass), -100) - range : int.MinValue);
    }

    /// <summary>
    /// The load and the mass come from the problem's own each time, since they may have underflowed in earlier units.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetFluxPower(int power)
    {
        Law.FluxPower = power;
        logCoefficient = null;
        MassFactor = problem.Mass.IsZero ? 0 : Math.ScaleB(1, GradientPower - power);
        Multiplier toFlux = new(-power);
        for (int v = 0; v < Load.Length; v++)
        {
            Load[v] = toFlux.Times(problem.Load[v] - problem.LumpedMass[v] * problem.Level[v]);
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
