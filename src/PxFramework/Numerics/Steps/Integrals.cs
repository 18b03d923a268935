using PxFramework.Discretization;
using PxFramework.Kernels;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Steps;

/// <summary>The energy, the duality gap and the residuals of an iterate.</summary>
internal sealed class Integrals
{
    /// <summary>
    /// Where a reaction makes u flat, the stored energy is rounding error. The gap is then measured against this share
    /// of M(u, u).
    /// </summary>
    private const double FlatShare = 1e-8;

    /// <summary>A move by less than this share of the variation of u is lost in rounding.</summary>
    private const double Rounding = 1e-12;

    private readonly DiscreteProblem problem;
    private readonly WorkingUnits units;
    private readonly TriangleState state;
    private readonly RunContext run;
    private readonly BlockSums sums;
    private readonly Action<int> addEnergy;
    private readonly Action<int> addResiduals;
    private readonly double[] massTimesValues;
    private double fluxUnit, relief;

    public Integrals(DiscreteProblem problem, WorkingUnits units, TriangleState state, RunContext run)
    {
        this.problem = problem;
        this.units = units;
        this.state = state;
        this.run = run;
        sums = new BlockSums(state.Count, 4);
        addEnergy = block => Lanes.RunBlock(
            new EnergyKernel(state, Rounding * relief, relief / problem.Geometry.Diameter, sums.Of(block)), block, state.Count);
        addResiduals = block => Lanes.RunBlock(
            new ResidualKernel(problem.Geometry, state, fluxUnit, relief, Rounding, sums.Of(block)), block, state.Count);
        massTimesValues = problem.Mass.IsZero ? [] : new double[problem.Mesh.VertexCount];
    }

    /// <summary>Takes u in the problem's own units, and its variation in working units. See <see cref="EnergyKernel"/>.</summary>
    public (double Energy, double Gap, double PentUp) Energy(double[] values, double relief)
    {
        this.relief = relief;
        sums.Collect(run, addEnergy);
        double stored = sums.Total(0), mass = Mass(values);
        double flat = FlatShare * units.WorkingGradient(units.WorkingFlux(mass));

        // Rounding can leave the gap just below zero, and overflow can leave it undefined.
        double gap = Vectors.Ratio(Math.Max(sums.Total(1), 0), Math.Max(stored, flat));
        double total = units.RealEnergy(stored) + mass / 2 - Vectors.Dot(problem.Load, values);
        return (total, double.IsNaN(gap) ? double.PositiveInfinity : gap, Math.Sqrt(sums.Total(2)));
    }

    /// <summary>J for a u that is not the iterate. It is not tuned, since only a run that has failed asks.</summary>
    public double EnergyOf(double[] offsets)
    {
        double stored = 0;
        for (int t = 0; t < state.Count; t++)
        {
            (double x, double y) = problem.Geometry.Gradient(t, offsets);
            stored += state.AreaArray[t] * EnergyDensity.Primal(state.Law, t, double.Hypot(x, y));
        }

        var values = new double[offsets.Length];
        units.RealValues(offsets, values);
        return units.RealEnergy(stored) + Mass(values) / 2 - Vectors.Dot(problem.Load, values);
    }

    public (double Primal, double Dual) Residuals(double relief)
    {
        this.relief = relief;
        fluxUnit = Math.Max(Math.Max(Vectors.MaxAbs(state.SigX), Vectors.MaxAbs(state.SigY)), Lanes.Tiny);
        sums.Collect(run, addResiduals);
        return (Math.Sqrt(Vectors.Ratio(sums.Total(0), sums.Total(1))), Math.Sqrt(Vectors.Ratio(sums.Total(2), sums.Total(3))));
    }

    /// <summary>M(u, u).</summary>
    private double Mass(double[] values)
    {
        if (massTimesValues.Length == 0)
        {
            return 0;
        }

        Array.Clear(massTimesValues);
        problem.Mass.Add(1, values, massTimesValues);
        return Vectors.Dot(massTimesValues, values);
    }
}
