using System.Diagnostics;
using PxFramework.Discretization;
using PxFramework.Kernels;
using PxFramework.Simd;

namespace PxFramework.Solving;

/// <summary>The iterate as criteria and observers see it. Each quantity is computed at most once per iteration.</summary>
internal sealed class IterateView : IterationState
{
    /// <summary>Where a reaction makes u flat, ∫ a |∇u|^p / p is rounding error. The gap is then measured against this share of M(u, u).</summary>
    private const double FlatShare = 1e-8;

    private readonly Iterate iterate;
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly BlockSums sums;
    private readonly Action<int> addEnergy;
    private readonly Action<int> addResiduals;
    private readonly CorrectionCheck check;
    private readonly double[] values;
    private readonly double[] massTimesValues;
    private bool hasValues;
    private double fluxUnit;
    private (double Energy, double Gap)? energy;
    private (double Primal, double Dual)? residuals;
    private Corrections? corrections;

    public IterateView(Iterate iterate)
    {
        this.iterate = iterate;
        TriangleState state = iterate.Triangles;
        sums = new BlockSums(state.Count, 4);
        addEnergy = block => Lanes.RunBlock(new EnergyKernel(state, sums.Of(block)), block, state.Count);
        addResiduals = block => Lanes.RunBlock(new ResidualKernel(state, fluxUnit, sums.Of(block)), block, state.Count);
        check = new CorrectionCheck(iterate);
        values = new double[iterate.U.Length];
        massTimesValues = iterate.Problem.Mass.IsZero ? [] : new double[values.Length];
    }

    public override int Iteration => iterate.Iterations;

    public override int Factorizations => iterate.Factorizations;

    public override TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    public override Mesh Mesh => iterate.Problem.Mesh;

    public override ReadOnlySpan<double> Values => RealValues;

    public override double RelativeChange => Iteration > 1 ? iterate.Linear.RelativeChange : double.PositiveInfinity;

    public override double AbsoluteChange => Iteration > 1 ? iterate.Units.RealDifference(iterate.Linear.LargestChange) : double.PositiveInfinity;

    public override double Energy => (energy ??= FindEnergy()).Energy;

    public override double DualityGap => (energy ??= FindEnergy()).Gap;

    public override double PrimalResidual => (residuals ??= FindResiduals()).Primal;

    public override double DualResidual => (residuals ??= FindResiduals()).Dual;

    public override double Correction => Math.Max(Math.Max(Corrections.OfOneVertex, Corrections.OfAllVertices), Corrections.Hidden);

    public Corrections Corrections => corrections ??= check.Measure();

    public double[] RealValues
    {
        get
        {
            if (!hasValues)
            {
                iterate.Units.RealValues(iterate.U, values);
                hasValues = true;
            }

            return values;
        }
    }

    public void Forget() => (hasValues, energy, residuals, corrections) = (false, null, null, null);

    private (double, double) FindEnergy()
    {
        sums.Collect(iterate.Run, addEnergy);
        double stored = sums.Total(0), mass = 0, flat = 0;
        if (massTimesValues.Length > 0)
        {
            Array.Clear(massTimesValues);
            iterate.Problem.Mass.Add(1, RealValues, massTimesValues);
            mass = Vectors.Dot(massTimesValues, RealValues);
            flat = FlatShare * iterate.Units.WorkingGradient(iterate.Units.WorkingFlux(mass));
        }

        // Rounding can leave the gap just below zero, and overflow can leave it undefined.
        double gap = Vectors.Ratio(Math.Max(sums.Total(1), 0), Math.Max(stored, flat));
        double total = iterate.Units.RealEnergy(stored) + mass / 2 - Vectors.Dot(iterate.Problem.Load, RealValues);
        return (total, double.IsNaN(gap) ? double.PositiveInfinity : gap);
    }

    private (double, double) FindResiduals()
    {
        fluxUnit = Math.Max(Math.Max(Vectors.MaxAbs(iterate.Triangles.SigX), Vectors.MaxAbs(iterate.Triangles.SigY)), Lanes.Tiny);
        sums.Collect(iterate.Run, addResiduals);
        return (Math.Sqrt(Vectors.Ratio(sums.Total(0), sums.Total(1))), Math.Sqrt(Vectors.Ratio(sums.Total(2), sums.Total(3))));
    }
}
