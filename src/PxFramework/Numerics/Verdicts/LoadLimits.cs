using PxFramework.Discretization;
using PxFramework.Steps;

namespace PxFramework.Verdicts;

/// <summary>
/// The two ends that no criterion sees: a load too small to move the material, and one too large for it to carry.
/// </summary>
internal sealed class LoadLimits(DiscreteProblem problem, WorkingUnits units, TriangleState state, WorkingValues u)
{
    /// <summary>A gradient, beside the one that the data suggests, that leaves nothing of the load unbalanced.</summary>
    private const double Negligible = 1e-10;

    private readonly double[] direction = units.Law.IsPowerLaw ? [] : new double[u.Offsets.Length];

    /// <summary>The most flux that each triangle can carry, in the problem's own units; empty if that is +∞ everywhere.</summary>
    private double[]? bounds;

    /// <summary>Whether some law has a largest flux.</summary>
    public bool IsBounded => (bounds ??= FindBounds()).Length > 0;

    public bool HasYieldStress => state.Law.HasThreshold;

    /// <summary>
    /// If σ balances the load within what the law carries at the least gradient that a double holds, then a constant u is
    /// the solution to the last digit. That flux is a yield stress, or nearly a where p is barely above 1. This makes u
    /// constant, since towards u = 0 no relative change is ever small.
    /// </summary>
    public bool TryRest()
    {
        if (!(u.Relief <= Negligible * problem.Geometry.Diameter) || (u.Relief > 0 && HasUnevenValues()) || !IsCarried())
        {
            return false;
        }

        Array.ForEach([u.Offsets, state.GradX, state.GradY, state.NX, state.NY], values => Array.Clear(values));
        state.SigX.CopyTo(state.EX, 0);
        state.SigY.CopyTo(state.EY, 0);
        return true;
    }

    /// <summary>
    /// If the load gains more along some direction v than the largest fluxes resist, the energy falls without end. Returns the
    /// ratio of the two for the way that u has gone: above 1 it proves that there is no solution.
    /// </summary>
    public double Overload()
    {
        if (!IsBounded)
        {
            return 0;
        }

        Geometry geometry = problem.Geometry;
        double resisted = 0;
        FindDirection();
        for (int t = 0; t < state.Count; t++)
        {
            (double x, double y) = geometry.Gradient(t, direction);
            resisted += x == 0 && y == 0 ? 0 : geometry.Area[t] * bounds![t] * double.Hypot(x, y);
        }

        return Vectors.Ratio(Vectors.Dot(problem.Load, direction), resisted);
    }

    /// <summary>With no yield stress and no flux at all there is nothing to carry, and the criterion ends the run.</summary>
    private bool IsCarried()
    {
        double logT = units.LogWorkingGradient(Math.Log(double.Epsilon) - Math.Log(problem.Geometry.Diameter));
        bool isLoaded = state.Law.HasThreshold;
        for (int t = 0; t < state.Count; t++)
        {
            (double flux, double logMost, double growth) = (double.Hypot(state.SigX[t], state.SigY[t]), 0, 0);
            state.Law.Flux(t, [logT], new Span<double>(ref logMost), new Span<double>(ref growth));
            if (!(Math.Log(flux) <= logMost))
            {
                return false;
            }

            isLoaded |= flux > 0;
        }

        return isLoaded;
    }

    private bool HasUnevenValues() =>
        Enumerable.Range(0, u.Offsets.Length).Any(v => problem.Boundary.IsFixed[v] && u.Offsets[v] != 0);

    /// <summary>u, but 0 where it is fixed or has a mass, and constant on each piece of a material that has no bound.</summary>
    private void FindDirection()
    {
        int[] corners = problem.Geometry.Corners;
        var pieces = new DisjointSets(direction.Length + 1);
        for (int v = 0; v < direction.Length; v++)
        {
            pieces.Join(v + 1, problem.Boundary.IsFixed[v] || problem.LumpedMass[v] > 0 ? 0 : v + 1);
        }

        for (int i = 0; i < corners.Length; i++)
        {
            pieces.Join(corners[i] + 1, (double.IsFinite(bounds![i / 3]) ? corners[i] : corners[Mesh.NextCorner(i)]) + 1);
        }

        for (int v = 0; v < direction.Length; v++)
        {
            direction[v] = pieces.Root(v + 1) is > 0 and var root ? u.Offsets[root - 1] : 0;
        }
    }

    private double[] FindBounds()
    {
        var law = new Materials.ScaledLaw(problem.Materials);
        double[] found = law.IsPowerLaw ? [] : [.. Enumerable.Range(0, state.Count).Select(law.BoundOn)];
        return Array.Exists(found, double.IsFinite) ? found : [];
    }
}
