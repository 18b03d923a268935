using PxFramework.Discretization;
using PxFramework.Kernels;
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

    /// <summary>Beside the typical gradient, the rounding of one on a mesh that is a thousand cells across.</summary>
    private const double Rounding = 1e-12;

    private readonly DiscreteProblem problem;
    private readonly WorkingUnits units;
    private readonly TriangleState state;
    private readonly RunContext run;
    private readonly BlockSums sums;
    private readonly Action<int> addEnergy;
    private readonly Action<int> addResiduals;
    private readonly double[] massTimesValues;
    private double fluxUnit, typical;

    public Integrals(DiscreteProblem problem, WorkingUnits units, TriangleState state, RunContext run)
    {
        this.problem = problem;
        this.units = units;
        this.state = state;
        this.run = run;
        sums = new BlockSums(state.Count, 4);
        addEnergy = block =>
            Lanes.RunBlock(new EnergyKernel(state, Rounding * typical, typical, sums.Of(block)), block, state.Count);
        addResiduals = block => Lanes.RunBlock(new ResidualKernel(state, fluxUnit, sums.Of(block)), block, state.Count);
        massTimesValues = problem.Mass.IsZero ? [] : new double[problem.Mesh.VertexCount];
    }

    /// <summary>Takes u in the problem's own units, and its variation in working units.</summary>
    public (double Energy, double Gap) Energy(double[] values, double relief)
    {
        typical = relief / problem.Geometry.Diameter;
        sums.Collect(run, addEnergy);
        double stored = sums.Total(0), mass = 0, flat = 0;
        if (massTimesValues.Length > 0)
        {
            Array.Clear(massTimesValues);
            problem.Mass.Add(1, values, massTimesValues);
            mass = Vectors.Dot(massTimesValues, values);
            flat = FlatShare * units.WorkingGradient(units.WorkingFlux(mass));
        }

        // Rounding can leave the gap just below zero, and overflow can leave it undefined.
        double gap = Vectors.Ratio(Math.Max(sums.Total(1), 0), Math.Max(stored, flat));
        double total = units.RealEnergy(stored) + mass / 2 - Vectors.Dot(problem.Load, values);
        return (total, double.IsNaN(gap) ? double.PositiveInfinity : gap);
    }

    public (double Primal, double Dual) Residuals()
    {
        fluxUnit = Math.Max(Math.Max(Vectors.MaxAbs(state.SigX), Vectors.MaxAbs(state.SigY)), Lanes.Tiny);
        sums.Collect(run, addResiduals);
        return (Math.Sqrt(Vectors.Ratio(sums.Total(0), sums.Total(1))), Math.Sqrt(Vectors.Ratio(sums.Total(2), sums.Total(3))));
    }
}
