using PxFramework.Discretization;

namespace PxFramework.Certification.Estimates;

/// <summary>What it costs to carry away a load that the mesh is known to miss. It leads refinement to that place.</summary>
internal sealed class MissedDataEstimate(Approximation solved, Disturbance disturbance)
{
    public void AddTo(Ledger ledger)
    {
        Geometry geometry = solved.Problem.Geometry;
        double[] loads = solved.Problem.Unresolved?.Loads ?? [];
        for (int t = 0; t < geometry.Count && loads.Length > 0; t++)
        {
            double load = loads[geometry.Corners[3 * t]] + loads[geometry.Corners[3 * t + 1]] + loads[geometry.Corners[3 * t + 2]];
            ledger.Widen(t, 0, disturbance.Cost(t, solved.Units.WorkingFlux(load / 3 / Math.Sqrt(geometry.Area[t]))));
        }
    }
}
