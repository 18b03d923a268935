using System.Diagnostics;
using PxFramework.Discretization;

namespace PxFramework.Steps;

/// <summary>The iterate as criteria and observers see it. Each quantity is computed at most once per iteration.</summary>
internal sealed class IterateView(
    Renumbering numbering,
    WorkingUnits units,
    WorkingValues u,
    LinearStep step,
    StepSystem system,
    Integrals integrals,
    CorrectionCheck check) : IterationState
{
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly double[] values = new double[numbering.Given.VertexCount];
    private double[]? restored;
    private bool hasValues, hasRestored;
    private (double Energy, double Gap, double PentUp)? energy;
    private (double Primal, double Dual)? residuals;
    private Corrections? corrections;

    public override int Iteration => step.Count;

    public override int Factorizations => system.Factorizations;

    public override TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    public override Mesh Mesh => numbering.Given;

    public override ReadOnlySpan<double> Values => GivenValues;

    public override double RelativeChange => Iteration > 1 ? step.RelativeChange : double.PositiveInfinity;

    public override double AbsoluteChange => Iteration > 1 ? units.RealDifference(step.LargestChange) : double.PositiveInfinity;

    public override double Energy => (energy ??= integrals.Energy(RealValues, u.Relief)).Energy;

    public override double DualityGap => (energy ??= integrals.Energy(RealValues, u.Relief)).Gap;

    public override double PrimalResidual => (residuals ??= integrals.Residuals(u.Relief)).Primal;

    public override double DualResidual => (residuals ??= integrals.Residuals(u.Relief)).Dual;

    public override double Correction => Corrections.Largest;

    public Corrections Corrections => corrections ??= check.Measure((energy ??= integrals.Energy(RealValues, u.Relief)).PentUp);

    /// <summary>J for another u, given as offsets in working units.</summary>
    public double EnergyOf(double[] offsets) => integrals.EnergyOf(offsets);

    /// <summary>u in the order of the user's mesh.</summary>
    public double[] GivenValues
    {
        get
        {
            if (!hasRestored)
            {
                restored = numbering.RestoreVertices(RealValues, restored);
                hasRestored = true;
            }

            return restored!;
        }
    }

    /// <summary>u in the solver's order.</summary>
    public double[] RealValues
    {
        get
        {
            if (!hasValues)
            {
                units.RealValues(u.Offsets, values);
                hasValues = true;
            }

            return values;
        }
    }

    public void Forget()
    {
        hasValues = false;
        hasRestored = false;
        energy = null;
        residuals = null;
        corrections = null;
    }
}
