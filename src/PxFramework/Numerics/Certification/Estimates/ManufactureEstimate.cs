using PxFramework.Discretization;
using PxFramework.Materials;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// What a manufactured load adds: the error of its rule, and whatever the gap lacks of the distance to the exact
/// solution, which
/// can be measured here.
/// </summary>
internal sealed class ManufactureEstimate(Approximation solved, DiscreteGap gap)
{
    /// <summary>The margin on a distance that comes from three points.</summary>
    private const double Margin = 1.25;

    private readonly DiscreteProblem problem = solved.Problem;

    public void AddTo(Ledger ledger)
    {
        if (problem.Source is not ManufacturedLoad load)
        {
            return;
        }

        ledger.Note("data: the source of problem.manufacture may vary within a triangle");
        var taken = new SamplingRule(Quadrature.Degree4.Length, (_, i) => Quadrature.Degree4[i]);
        var scattered = SamplingRule.Scattered(problem.Geometry.Count);
        for (int t = 0; t < problem.Geometry.Count; t++)
        {
            (double work, double distance) = Sample(load, t, taken);
            (double betterWork, double betterDistance) = Sample(load, t, scattered);
            double change = 2 * (work - betterWork);
            double lacking = Margin * Math.Max(distance, betterDistance) - ledger.Shares[t];
            ledger.Widen(t, Math.Max(change, 0), Math.Max(-change, 0) + Math.Max(lacking, 0));
        }
    }

    /// <summary>The load's work on u, and J(u) − J(exact), on one triangle.</summary>
    private (double Work, double Distance) Sample(ManufacturedLoad load, int t, SamplingRule rule)
    {
        WorkingUnits units = solved.Units;
        double x = solved.State.GradX[t];
        double y = solved.State.GradY[t];
        (double reaction, double work, double distance) = (problem.Mass.Reaction?[t] ?? 0, 0, 0);
        for (int i = 0; i < rule.Count; i++)
        {
            (double s, double r, double weight) = rule.At(t, i);
            (double exactX, double exactY) = load.Gradient(t, s, r);
            double length = double.Hypot(exactX, exactY), size = units.WorkingGradient(length);
            double flux = units.Law.FluxAt(t, size);
            double along = length > 0 ? (x * exactX + y * exactY) / length : 0;
            double u = problem.Geometry.ValueIn(t, s, r, solved.Values);
            double exact = reaction > 0 ? problem.Exact!.Field.Probe(problem.Mesh.PointIn(t, s, r)) : 0;
            work += weight * (flux * along + units.WorkingEnergy(reaction * exact * u));
            distance += weight * (gap.Primal[t] - EnergyDensity.Primal(units.Law, t, size) - flux * (along - size)
                + units.WorkingEnergy(reaction * (u - exact) * (u - exact) / 2));
        }

        return (problem.Geometry.Area[t] * work, problem.Geometry.Area[t] * distance);
    }
}
