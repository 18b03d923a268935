using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Certification.Flux;

/// <summary>
/// ∫ (c u − f) φ on each triangle for each of its corners, in working units, as the discrete problem has it.
/// </summary>
internal static class CornerLoads
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Of(DiscreteProblem problem, WorkingUnits units, double[] u, int[] twins)
    {
        Geometry geometry = problem.Geometry;
        int[] corners = problem.Geometry.Corners;
        double[]? reaction = problem.Mass.Reaction;
        double[] loads = GC.AllocateUninitializedArray<double>(corners.Length);
        for (int t = 0; t < geometry.Count; t++)
        {
            (double first, double second, double third) = problem.Source.On(t);
            int vertex = corners[3 * t];
            double even = (reaction?[t] ?? 0) * problem.Level[vertex]
                + (problem.Gauge?.TakenOff[problem.Parts.PartOf[vertex]] ?? 0);
            loads[3 * t] = even * geometry.Area[t] / 3 - first;
            loads[3 * t + 1] = even * geometry.Area[t] / 3 - second;
            loads[3 * t + 2] = even * geometry.Area[t] / 3 - third;
        }

        if (problem.Source is ManufacturedLoad manufactured)
        {
            Localize(manufactured, twins, loads);
        }

        units.ToWorkingFluxes(loads);
        for (int t = 0; t < reaction?.Length; t++)
        {
            double weight = units.MassFactor * reaction[t] * geometry.Area[t] / 12;
            double total = u[corners[3 * t]] + u[corners[3 * t + 1]] + u[corners[3 * t + 2]];
            for (int corner = 3 * t; corner < 3 * t + 3; corner++)
            {
                loads[corner] += weight * (total + u[corners[corner]]);
            }
        }

        return loads;
    }

    /// <summary>
    /// A manufactured load leaves out the flux between triangles, which cancels at the vertices but is part of ∫ f.
    /// </summary>
    private static void Localize(ManufacturedLoad load, int[] twins, double[] loads)
    {
        for (int side = 0; side < twins.Length; side++)
        {
            if (twins[side] > side)
            {
                (double from, double to) = load.Outflow(side);
                loads[side] += from;
                loads[Sides.Next(side)] += to;
                loads[twins[side]] -= to;
                loads[Sides.Next(twins[side])] -= from;
            }
        }
    }
}
