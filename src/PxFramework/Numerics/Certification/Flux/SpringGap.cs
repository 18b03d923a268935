using PxFramework.Discretization;
using PxFramework.Materials;

namespace PxFramework.Certification.Flux;

/// <summary>
/// The law's part of the gap on a triangle with point sources. At x = x₀ + ρ (y − x₀), with y on the triangle's rim, a
/// source s
/// at x₀ adds −s (1/ρ − ρ) (y − x₀) / (2 area) to τ. That has no normal part on the rim, and gathers the spread source
/// in x₀.
/// </summary>
internal sealed class SpringGap(Mesh mesh, Geometry geometry, TriangleState state, TrialFlux flux)
{
    /// <summary>Rings shrink by this factor down to the core, in which G* is bounded by a power.</summary>
    private const double Shrink = 0.75, Core = 1e-7;

    /// <summary>The pieces of each side of the rim.</summary>
    private const int Cuts = 4;

    /// <summary>
    /// By convexity, the mean over n sources, each n times as strong, is a bound for all of them together.
    /// </summary>
    public double On(int t, List<Spring> springs, double primal, double[] u)
    {
        (double x, double y) = flux.Mean(t);
        double power = geometry.Area[t] * (x * state.GradX[t] + y * state.GradY[t])
            + springs.Sum(spring =>
                spring.Strength * (geometry.ValueIn(t, spring.S, spring.T, u) - geometry.ValueIn(t, 1.0 / 3, 1.0 / 3, u)));
        return geometry.Area[t] * (primal
            + springs.Average(spring => MeanDual(t, spring, springs.Count * spring.Strength))) - power;
    }

    private double MeanDual(int t, Spring spring, double strength)
    {
        (double X, double Y) centre = mesh.PointIn(t, spring.S, spring.T);
        double mean = 0;
        ReadOnlySpan<double> sectors = [spring.T, 1 - spring.S - spring.T, spring.S];
        for (int side = 3 * t; side < 3 * t + 3; side++)
        {
            for (int cut = 0; cut <= Cuts && sectors[side % 3] > 0; cut++)
            {
                (double x, double y) = mesh.PointOn(mesh.Corners[side], mesh.Corners[Sides.Next(side)], (double)cut / Cuts);
                (double, double) ray = ((x - centre.X) / (2 * geometry.Area[t]), (y - centre.Y) / (2 * geometry.Area[t]));
                mean += sectors[side % 3] * (cut is 0 or Cuts ? 0.5 : 1) / Cuts * AlongRay(
                    t, flux.At(t, spring.S, spring.T), ray, strength);
            }
        }

        return mean;
    }

    /// <summary>
    /// ∫ G*(|start + k ray|) 2 ρ dρ with k = (outflow + s) ρ − s / ρ. On each ring the chord of G* over k's range is
    /// above it.
    /// </summary>
    private double AlongRay(int t, (double X, double Y) start, (double X, double Y) ray, double strength)
    {
        double Dual(double k) =>
            EnergyDensity.Dual(state.Law, t, double.Hypot(start.X + k * ray.X, start.Y + k * ray.Y)).Density;
        double smooth = flux.Outflow[t] + strength, sum = 0, outer = 1;
        for (double inner = Shrink; outer > Core; outer = inner, inner *= Shrink)
        {
            double low = Math.Min(smooth * inner, smooth * outer) + Math.Min(-strength / inner, -strength / outer);
            double high = Math.Max(smooth * inner, smooth * outer) + Math.Max(-strength / inner, -strength / outer);
            double mean =
                (smooth * (outer * outer + outer * inner + inner * inner) * 2 / 3 - 2 * strength) / (outer + inner);
            double place = high > low ? (mean - low) / (high - low) : 0;
            sum += (outer * outer - inner * inner) * ((1 - place) * Dual(low) + place * Dual(high));
        }

        double atCore = double.Hypot(start.X, start.Y)
            + double.Hypot(ray.X, ray.Y) * (Math.Abs(smooth) * outer + Math.Abs(strength) / outer);
        return sum + outer * outer * InCore(t, atCore);
    }

    /// <summary>
    /// The mean of G*(flux / ρ) over the unit disc, given that G* grows no faster than the q-th power from there on.
    /// </summary>
    private double InCore(int t, double flux)
    {
        (double density, double q) = (EnergyDensity.Dual(state.Law, t, flux).Density, 1);
        for (double further = flux; density > 0 && further < 1e40 * flux; further *= 1e5)
        {
            (double value, double gradient) = EnergyDensity.Dual(state.Law, t, further);
            q = Math.Max(q, double.IsFinite(value) ? further * gradient / value : q);
        }

        return q < 2 ? density * 2 / (2 - q) : double.PositiveInfinity;
    }
}
