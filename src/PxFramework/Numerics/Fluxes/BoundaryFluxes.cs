using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Materials;
using PxFramework.Simd;
using PxFramework.Steps;

namespace PxFramework.Fluxes;

/// <summary>
/// ∮ σ·n over each named boundary, with n pointing outwards, and its error. On Dirichlet edges it comes from the reactions of
/// the discrete equations, so the fluxes balance the load as exactly as the linear solve.
/// </summary>
internal sealed class BoundaryFluxes(
    DiscreteProblem problem, WorkingUnits units, TriangleState state, WorkingValues u, ForceBalance balance, StepSystem system)
{
    /// <summary>The error, as a share of the flow there, that the iteration waits for, and that the result admits.</summary>
    private const double Aim = 1e-4, Resolved = 1e-3;

    /// <summary>An error below this share of the largest flow is as small as that of u.</summary>
    private const double Negligible = 1e-6;

    /// <summary>An error within this many times the noise is noise itself.</summary>
    private const double NoiseMargin = 30;

    /// <summary>Weights are rounded to multiples of this, so that they are exactly constant on stiff parts.</summary>
    private const double WeightStep = 1.0 / (1 << 20);

    private readonly WeightedFlux weighted = new(problem.Geometry, state, u.Offsets);
    private readonly double[] weights = new double[problem.Mesh.VertexCount];
    private readonly double[] load = new double[problem.Mesh.VertexCount];

    private BoundaryParts Boundary => field ??= new BoundaryParts(problem.Mesh, problem.Boundary);

    /// <summary>Whether more iterations would bring no flux nearer: each is right, or as near as rounding lets it be.</summary>
    public bool AreSettled() => Doubtful(Measure(double.PositiveInfinity), Aim).All(i =>
        Dirichlet(Boundary.Parts[i], spread: true) + Robin(Boundary.Parts[i]) is var flux
        && flux.Error <= Math.Max(Aim * flux.Gross, NoiseMargin * flux.Noise));

    /// <param name="values">u in the problem's own units.</param>
    /// <param name="refine">Whether a doubtful flux is worth a linear solve.</param>
    public FluxReport Report(double[] values, bool refine)
    {
        FluxEstimate[] estimates = Measure(refine ? Resolved : double.PositiveInfinity);
        var byName = new OrderedDictionary<string, double>();
        foreach ((BoundaryPart part, FluxEstimate estimate) in Boundary.Parts.Zip(estimates))
        {
            byName[part.Name] = units.RealFlux(estimate.Value) + part.Natural.Sum(edge => edge.Flux(values));
        }

        double natural = problem.Boundary.NaturalEdges.Sum(edge => edge.Flux(values));
        (string Name, string Warning)[] overflows =
            [.. Overflow.Find(problem.Mesh, new ScaledLaw(problem.Materials), Boundary, byName)];
        return new FluxReport(
            byName,
            problem.Load.Sum() - Vectors.Dot(problem.LumpedMass, values) - natural,
            [.. Doubtful(estimates, Resolved).Select(index => Boundary.Parts[index].Name)],
            LawFlux.FindUnresolved(state, u.Relief, balance.Force1))
        {
            Overflows = overflows,
        };
    }

    private static IEnumerable<int> Doubtful(FluxEstimate[] estimates, double tolerance)
    {
        double largest = estimates.Select(estimate => estimate.Gross - estimate.Error).Append(0).Max();
        return Enumerable.Range(0, estimates.Length)
            .Where(i => !(estimates[i].Error <= Math.Max(tolerance * estimates[i].Gross, Negligible * largest)));
    }

    /// <summary>The value is that of the Dirichlet edges, and the error that of all.</summary>
    private FluxEstimate[] Measure(double tolerance)
    {
        balance.LoadLessMass(u.Offsets, load);
        FluxEstimate[] estimates = [.. Boundary.Parts.Select(part => Dirichlet(part, spread: false) + Robin(part))];
        foreach (int i in double.IsFinite(tolerance) ? Doubtful(estimates, tolerance).ToArray() : [])
        {
            FluxEstimate second = Dirichlet(Boundary.Parts[i], spread: true) + Robin(Boundary.Parts[i]);
            estimates[i] = second.Error < estimates[i].Error ? second : estimates[i];
        }

        return estimates;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private FluxEstimate Dirichlet(BoundaryPart part, bool spread)
    {
        if (part.Fixed.Count == 0)
        {
            return default;
        }

        Array.Clear(weights);
        Boundary.AddShares(part, weights);
        if (spread)
        {
            Spread();
        }

        double direct = Vectors.Dot(load, weights);
        return weighted.Over(spread ? Enumerable.Range(0, state.Count) : Boundary.Triangles, weights)
            + new FluxEstimate(AtJunctions(part) - direct, 0, Math.Abs(direct));
    }

    /// <summary>
    /// Extends the weights inwards through the matrix of step 1. They then change only in the softest layer that the flux
    /// crosses, where σ is known best.
    /// </summary>
    private void Spread()
    {
        Geometry geometry = problem.Geometry;
        var forces = new double[weights.Length];
        problem.Mass.Add(-units.MassFactor, weights, forces);
        foreach (int t in Boundary.Triangles)
        {
            (double slopeX, double slopeY) = geometry.Gradient(t, weights);
            (OneLane pullX, OneLane pullY) = PenaltyTensor.Times<OneLane>(state, t, slopeX, slopeY);
            for (int corner = 0; corner < 3; corner++)
            {
                (double basisX, double basisY) = geometry.BasisGradient(t, corner);
                forces[geometry.Corners[3 * t + corner]] -= geometry.Area[t] * OneLane.Sum(pullX * basisX + pullY * basisY);
            }
        }

        double[] inside = system.Solve(forces);
        for (int i = 0; i < inside.Length; i++)
        {
            weights[system.VertexOf[i]] = Math.Round(inside[i] / WeightStep) * WeightStep;
        }
    }

    /// <summary>
    /// Where two names share a vertex, each edge takes what σ on its triangles sends through it, and only the rest is
    /// shared.
    /// </summary>
    private double AtJunctions(BoundaryPart part)
    {
        Mesh mesh = problem.Mesh;
        double sum = 0;
        foreach (int corner in Boundary.FixedSides)
        {
            int from = mesh.Corners[corner], to = mesh.Corners[Mesh.NextCorner(corner)], t = corner / 3;
            double through =
                state.SigX[t] * (mesh.YArray[to] - mesh.YArray[from]) - state.SigY[t] * (mesh.XArray[to] - mesh.XArray[from]);
            sum += through * ((part.Fixed.Contains(BoundaryTerms.Key(from, to)) ? 1 : 0) - (weights[from] + weights[to]) / 2);
        }

        return sum;
    }

    /// <summary>h − α u is as good as u is, and also as good as the σ beside it.</summary>
    private FluxEstimate Robin(BoundaryPart part)
    {
        (double mass, double gross) = (0, 0);
        foreach (NaturalEdge edge in part.Natural)
        {
            mass += units.MassFactor * edge.Mass;
            gross += Math.Abs(units.WorkingFlux(edge.LoadFrom + edge.LoadTo - edge.Mass * problem.Level[edge.From])
                - units.MassFactor * edge.Mass * (u.Offsets[edge.From] + u.Offsets[edge.To]) / 2);
        }

        if (mass == 0)
        {
            return new FluxEstimate(0, 0, gross);
        }

        Array.Clear(weights);
        Array.ForEach(part.Natural, edge => weights[edge.From] = weights[edge.To] = 1);
        return new FluxEstimate(0, Math.Min(mass * Negligible * u.Size(), weighted.Over(Boundary.Triangles, weights).Error), gross);
    }
}
