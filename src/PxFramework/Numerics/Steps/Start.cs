using PxFramework.Discretization;

namespace PxFramework.Steps;

/// <summary>The first u, ν and η: zero, the paper's small random arrays, or those of a guess.</summary>
internal sealed class Start(DiscreteProblem problem, WorkingUnits units, TriangleState state, double[] u)
{
    private const double RandomSize = 1e-3;

    /// <summary>
    /// In working units. For large p a rough guess has absurd fluxes, from which the iteration would take long to
    /// recover.
    /// </summary>
    private const double LargestFlux = 1e3, LargestGradient = 1e12;

    public void Apply(Guess? guess, int? seed)
    {
        BoundaryTerms boundary = problem.Boundary;
        for (int v = 0; v < u.Length; v++)
        {
            if (boundary.IsFixed[v])
            {
                u[v] = units.WorkingValue(v, boundary.Values[v]);
            }
        }

        if (guess is not null)
        {
            FromGuess(guess);
        }
        else if (seed is not null)
        {
            Randomize(new Random(seed.Value));
        }
    }

    /// <summary>ν = ∇u and η = its flux, which is a fixed point of the iteration if the guess is the solution.</summary>
    private void FromGuess(Guess guess)
    {
        double limit = LargestGradient * problem.Geometry.Diameter;
        for (int v = 0; v < u.Length; v++)
        {
            u[v] = problem.Boundary.IsFixed[v] ? u[v] : Math.Clamp(units.WorkingValue(v, guess.Values[v]), -limit, limit);
        }

        for (int t = 0; t < state.Count; t++)
        {
            (double x, double y) = (state.NX[t], state.NY[t]) = problem.Geometry.Gradient(t, u);
            double length = state.Roots[t] = double.Hypot(x, y);
            double flux = Math.Min(LargestFlux, units.Law.FluxAt(t, length));

            // Where the flux hardly grows with the gradient, the least gradient gives it any direction.
            if (guess.Flux is not null && (state.Law.HasThreshold || units.Law.GrowthAt(t, length) < 0.5)
                && guess.Flux(t) is var given && double.IsFinite(given.X + given.Y))
            {
                (x, y) = given;
                length = double.Hypot(x, y);
                flux = Math.Min(flux, units.WorkingFlux(length));
            }

            (state.EX[t], state.EY[t]) = length > 0 ? (flux * (x / length), flux * (y / length)) : (0, 0);
        }
    }

    private void Randomize(Random random)
    {
        double Draw(Func<double, double> toWorkingUnits) => Math.Min(toWorkingUnits(RandomSize * random.NextDouble()), 1e50);
        for (int t = 0; t < state.Count; t++)
        {
            (state.NX[t], state.NY[t]) = (Draw(units.WorkingGradient), Draw(units.WorkingGradient));
            (state.EX[t], state.EY[t]) = (Draw(units.WorkingFlux), Draw(units.WorkingFlux));
        }
    }
}
