using PxFramework.Problems;
using static System.FormattableString;

namespace PxFramework.Discretization;

/// <summary>
/// Refuses a part with only flux conditions whose load is further from 0 than its quadrature and its polygon explain.
/// </summary>
internal static class LoadBalance
{
    /// <summary>An imbalance that is taken off gets a warning above this share of the whole load.</summary>
    private const double Noticeable = 0.01;

    private const double Rounding = 1e-12;

    public static void Check(
        Mesh mesh, ConnectedParts parts, double[] load, LoadSampling sampling, Mistakes mistakes, RunContext? run)
    {
        double[] doubts = [.. sampling.Doubts];
        Dictionary<int, double> bends = Bends.Of(mesh);
        foreach ((int vertex, double angle) in bends)
        {
            // A chord is shorter than its arc, and cuts off a sliver of the domain, by shares of the order of its angle.
            doubts[vertex] += angle * Math.Abs(load[vertex]) / 3;
        }

        double[] imbalances = parts.Sums(load), missed = parts.Sums(sampling.Missed), allowed = parts.Sums(doubts);
        double[] wholes = parts.Sums([.. load.Select(Math.Abs)]);
        foreach (int part in Enumerable.Range(0, parts.Count).Where(parts.IsFree))
        {
            string where = parts.Count == 1
                ? "the domain"
                : $"the part of the domain around {mesh.Describe(Array.IndexOf(parts.PartOf, part))}";
            if (!(Math.Abs(imbalances[part] + missed[part]) <= allowed[part] + Rounding * wholes[part]))
            {
                mistakes.Add(
                    Invariant($"problem.f and problem.boundaries: {where} has only flux conditions, ")
                    + "so its sources and fluxes must add up to 0, "
                    + Invariant($"but they add up to {imbalances[part] + missed[part]:G4}. ")
                    + "Balance them, or give it a dirichlet condition, a robin condition with alpha > 0, or a reaction c > 0.");
            }
            else if (Math.Abs(imbalances[part]) > Noticeable * wholes[part])
            {
                run?.Warn(Invariant($"On this mesh the load of {where} is off balance by {imbalances[part]:G3}, ")
                    + "which was taken off evenly; refine the mesh.");
            }
        }
    }
}
