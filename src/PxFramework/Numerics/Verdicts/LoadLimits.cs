using PxFramework.Discretization;
using PxFramework.Fluxes;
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

    /// <summary>
    /// If σ balances the load within the yield stress everywhere, then a constant u is the solution, exactly. This makes it that,
    /// since towards u = 0 no relative change is ever small.
    /// </summary>
    public bool TryRest()
    {
        if (!state.Law.HasThreshold || !(u.Relief <= Negligible * problem.Geometry.Diameter) || (u.Relief > 0 && HasUnevenValues()))
        {
            return false;
        }

        for (int t = 0; t < state.Count; t++)
        {
            // A triangle without a threshold must carry nothing.
            if (!(double.Hypot(state.SigX[t], state.SigY[t]) <= Rigidity.Threshold(state, t)))
            {
                return false;
            }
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
