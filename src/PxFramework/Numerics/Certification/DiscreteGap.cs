using System.Runtime.CompilerServices;
using PxFramework.Certification.Flux;
using PxFramework.Discretization;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Certification;

/// <summary>
/// J(u) − min J for the data that the mesh holds, bounded through a balanced flux τ by terms that are each ≥ 0:
/// ∫ G(|∇u|) + G*(|τ|) − τ·∇u + ∫ (c u − f − div τ)² / (2 c) + ∮ (τ·n + α u − h)² / (2 α).
/// </summary>
internal sealed class DiscreteGap
{
    private const string Pointless = "for p ≤ 2, or any flux that grows no faster than the gradient, ";

    private readonly Approximation solved;
    private readonly PointFluxes points;
    private readonly FluxSearch search;

    /// <param name="solved">The solve's result.</param>
    /// <param name="rounds">The most rounds to spend on a better τ.</param>
    /// <param name="run">Threads and cancellation.</param>
    public DiscreteGap(Approximation solved, int rounds, RunContext run)
    {
        this.solved = solved;
        DiscreteProblem problem = solved.Problem;
        Sides = new SideConditions(problem, solved.Units, solved.Offsets);
        Primal = FindPrimal(solved.State, run);
        points = new PointFluxes(problem.Geometry.Corners, problem.Boundary.IsFixed, t =>
            solved.Units.Law.OutgrowsGradient(t));
        search = new FluxSearch(solved, Sides, Primal, run);
        Ledger = new Ledger(search.Gaps);

        double[] loads = CornerLoads.Of(problem, solved.Units, solved.Offsets, Sides.Twins);
        AddSources(loads);
        int? stuck = search.Balance(loads, points);
        search.Improve(rounds);
        if (!search.Settle(points) && Ledger.HasLower)
        {
            Ledger.LoseLower(
                "on this mesh, no flux was found that balances the load within the most that the law can carry", isHopeless: false);
        }

        NotePoints(stuck);
        AddSprings();
        AddMassTerms();
    }

    public SideConditions Sides { get; }

    /// <summary>G(|∇u|) on each triangle.</summary>
    public double[] Primal { get; }

    public TrialFlux Flux => search.Flux;

    public Ledger Ledger { get; }

    /// <summary>
    /// c/2 ∫ (u − its mean)² on a triangle: the part of the reaction's term that no τ of this kind can remove.
    /// </summary>
    public double ReactionVariance(int t)
    {
        int[] corners = solved.Problem.Geometry.Corners;
        double[] u = solved.Offsets;
        double first = u[corners[3 * t + 1]] - u[corners[3 * t]], second = u[corners[3 * t + 2]] - u[corners[3 * t]];
        return search.Masses.Length == 0 ? 0 : search.Masses[t] * (first * first - first * second + second * second) / 36;
    }

    /// <summary>The same for a Robin edge.</summary>
    public double RobinVariance(NaturalEdge edge, EdgeTerm term) =>
        term.Mass * Math.Pow(solved.Offsets[edge.From] - solved.Offsets[edge.To], 2) / 24;

    private static double[] FindPrimal(TriangleState state, RunContext run)
    {
        double[] primal = GC.AllocateUninitializedArray<double>(state.Count);
        Blocks.Pass(run, state.Count, (start, end) =>
            EnergyDensity.AtGradients(state.Law, state, start, primal.AsSpan(start..end)))();
        return primal;
    }

    private void AddSources(double[] loads)
    {
        foreach (PlacedPoint point in solved.Problem.Points)
        {
            if (point.Source is { } source && !points.TryAdd(point, solved.Units.WorkingFlux(source), Sides, loads) && Ledger.HasLower)
            {
                Ledger.LoseLower(
                    $"{Pointless}the point source problem.points.{point.Name} has an energy of −∞; spread it over a small region",
                    isHopeless: true);
            }
        }
    }

    private void NotePoints(int? stuck)
    {
        if (stuck is { } t && Ledger.HasLower && solved.Problem.Mesh.Barycentre(t) is var (x, y))
        {
            Ledger.LoseLower(
                $"the load of the part around {Place.Of(x, y)} can leave only through single points, "
                + $"which {Pointless}hold nothing; "
                + "give it a dirichlet or robin condition on an edge",
                isHopeless: true);
        }

        if (points.ByTriangle.Count > 0 && !solved.State.Law.IsPowerLaw && Ledger.HasLower)
        {
            Ledger.Note("data: the law is extrapolated to the infinite gradient at a point of problem.points");
        }
    }

    private void AddSprings()
    {
        var springGap = new SpringGap(solved.Problem.Mesh, solved.Problem.Geometry, solved.State, Flux);
        foreach ((int t, List<Spring> springs) in Ledger.HasLower ? points.ByTriangle : [])
        {
            double gap = springGap.On(t, springs, Primal[t], solved.Offsets);
            if (double.IsFinite(gap))
            {
                Ledger.Shares[t] = gap;
            }
            else if (Ledger.HasLower)
            {
                Ledger.LoseLower(
                    "the law does not grow fast enough for the flux from a point of problem.points", isHopeless: true);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddMassTerms()
    {
        (double[] shares, double[] masses) = (Ledger.Shares, search.Masses);
        for (int t = 0; t < shares.Length; t++)
        {
            // Rounding can leave a gap just below zero.
            shares[t] = Math.Max(shares[t], 0);
            shares[t] += masses.Length > 0 && masses[t] > 0 ? ReactionVariance(t) + search.SlackGap(t) : 0;
        }

        foreach ((int side, NaturalEdge edge, EdgeTerm term) in Sides.Natural.Where(entry => entry.Term.Mass > 0))
        {
            shares[side / 3] += RobinVariance(edge, term) + term.SlackGap;
        }
    }
}
