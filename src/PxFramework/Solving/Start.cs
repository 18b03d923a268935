using PxFramework.Discretization;

namespace PxFramework.Solving;

/// <summary>The first u, ν and η: zero, the paper's small random arrays, or those of a guess.</summary>
internal static class Start
{
    private const double RandomSize = 1e-3;

    /// <summary>In working units. For large p a rough guess has absurd fluxes, from which the iteration would take long to recover.</summary>
    private const double LargestFlux = 1e3, LargestGradient = 1e12;

    public static void Apply(Iterate iterate, Method method)
    {
        BoundaryTerms boundary = iterate.Problem.Boundary;
        for (int v = 0; v < iterate.U.Length; v++)
        {
            if (boundary.IsFixed[v])
            {
                iterate.U[v] = iterate.Units.WorkingValue(v, boundary.Values[v]);
            }
        }

        if (method.InitialGuess is { } guess)
        {
            FromGuess(iterate, guess);
        }
        else if (method.Seed is { } seed)
        {
            Randomize(iterate.Triangles, iterate.Units, new Random(seed));
        }
    }

    /// <summary>ν = ∇u and η = a |∇u|^(p−2) ∇u, which is a fixed point of the iteration if the guess is the solution.</summary>
    private static void FromGuess(Iterate iterate, double[] guess)
    {
        (TriangleState state, Geometry geometry) = (iterate.Triangles, iterate.Problem.Geometry);
        double limit = LargestGradient * geometry.Diameter;
        for (int v = 0; v < guess.Length; v++)
        {
            iterate.U[v] = iterate.Problem.Boundary.IsFixed[v] ? iterate.U[v] : Math.Clamp(iterate.Units.WorkingValue(v, guess[v]), -limit, limit);
        }

        for (int t = 0; t < state.Count; t++)
        {
            (double x, double y) = (state.NX[t], state.NY[t]) = geometry.Gradient(t, iterate.U);
            double length = double.Hypot(x, y), flux = Math.Min(LargestFlux, Math.Exp(state.LogA[t] + (state.P[t] - 1) * Math.Log(length)));
            (state.EX[t], state.EY[t]) = length > 0 ? (flux * (x / length), flux * (y / length)) : (0, 0);
        }
    }

    private static void Randomize(TriangleState state, WorkingUnits units, Random random)
    {
        double Draw(Func<double, double> toWorkingUnits) => Math.Min(toWorkingUnits(RandomSize * random.NextDouble()), 1e50);
        for (int t = 0; t < state.Count; t++)
        {
            (state.NX[t], state.NY[t]) = (Draw(units.WorkingGradient), Draw(units.WorkingGradient));
            (state.EX[t], state.EY[t]) = (Draw(units.WorkingFlux), Draw(units.WorkingFlux));
        }
    }
}
