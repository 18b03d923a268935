using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// What f and c add where they vary within a triangle: the error of the rule for ∫ c u²/2 − f u, and the part of c u −
/// f that
/// a constant divergence leaves, which either the flux or the reaction must take up.
/// </summary>
internal sealed class SourceEstimate(Approximation solved, DiscreteGap gap, Disturbance disturbance)
{
    private readonly DiscreteProblem problem = solved.Problem;

    public void AddTo(Ledger ledger, Exactness exactness)
    {
        PiecewiseField? c = problem.Coefficients.C?.Field;
        if (problem.Given.Manufacture
            || (exactness.FindVarying(problem.Coefficients.F)
                ?? (c is null ? null : exactness.FindVarying(c))) is not { } varying)
        {
            return;
        }

        ledger.Note($"data: {varying} may vary within a triangle");
        var scattered = SamplingRule.Scattered(problem.Geometry.Count);
        for (int t = 0; t < problem.Geometry.Count; t++)
        {
            Sampled one = Sample(t, SamplingRule.CornersAndCentre), other = Sample(t, scattered);

            // The better rules err by about as much as they differ from the first.
            double up = 2 * Math.Max(0, Math.Max(one.Change, other.Change));
            double down = -2 * Math.Min(0, Math.Min(one.Change, other.Change));
            ledger.Widen(
                t, up, down + Oscillation(t, Math.Max(one.Data, other.Data), Math.Max(one.Residual, other.Residual)));
        }
    }

    /// <summary>
    /// By Poincaré's inequality, a source of mean 0 is the divergence of a flux that is at most diameter / π times as
    /// large.
    /// </summary>
    private double Oscillation(int t, double data, double residual)
    {
        int[] corners = problem.Geometry.Corners;
        double area = problem.Geometry.Area[t];
        WorkingUnits units = solved.Units;
        double diameter = Math.Max(
            problem.Mesh.Distance(corners[3 * t], corners[3 * t + 1]), problem.Mesh.Distance(
                corners[3 * t], corners[3 * t + 2]));
        double byFlux = disturbance.Cost(t, units.WorkingFlux(diameter / Math.PI * Math.Sqrt(data)));
        return problem.Mass.Reaction?[t] is > 0 and var c
            ? Math.Min(byFlux, units.WorkingEnergy(area * residual / (2 * c)) - gap.ReactionVariance(t))
            : byFlux;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Sampled Sample(int t, SamplingRule rule)
    {
        Geometry geometry = problem.Geometry;
        double[] u = solved.Values;
        double reaction = problem.Mass.Reaction?[t] ?? 0;
        (double first, double second, double third) = problem.Source.On(t);
        double area = geometry.Area[t], source = (first + second + third) / area;
        double mean = geometry.ValueIn(t, 1.0 / 3, 1.0 / 3, u);
        double change =
            (first * u[geometry.Corners[3 * t]] + second * u[geometry.Corners[3 * t + 1]]
                + third * u[geometry.Corners[3 * t + 2]]) / area;
        double data = 0, residual = 0;
        for (int i = 0; i < rule.Count; i++)
        {
            (double s, double r, double weight) = rule.At(t, i);
            double value = geometry.ValueIn(t, s, r, u), f = Finite(problem.Coefficients.F.Probe(t, s, r), source);
            double more = Finite(problem.Coefficients.C?.Field.Probe(t, s, r) ?? 0, reaction) - reaction;
            double miss = more * value - (f - source);
            change += weight * (more * value / 2 - f) * value;
            data += weight * miss * miss;
            residual += weight * (miss + reaction * (value - mean)) * (miss + reaction * (value - mean));
        }

        return new(solved.Units.WorkingEnergy(area * change), data, residual);
    }

    private static double Finite(double value, double otherwise) => double.IsFinite(value) ? value : otherwise;

    /// <param name="Change">The energy by this rule less the discrete one, in working units.</param>
    /// <param name="Data">The mean square of what the true f and c change in c u − f.</param>
    /// <param name="Residual">The mean square of the true c u − f less the discrete mean.</param>
    private readonly record struct Sampled(double Change, double Data, double Residual);
}
