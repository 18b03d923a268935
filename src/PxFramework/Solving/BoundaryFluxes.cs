using PxFramework.Discretization;

namespace PxFramework.Solving;

/// <summary>
/// ∮ σ·n over each named boundary, with n pointing outwards. On Dirichlet edges it comes from the reactions of the discrete
/// equations, so the fluxes balance the load as exactly as the linear solve.
/// </summary>
internal sealed class BoundaryFluxes
{
    private const string Unnamed = "(unnamed)";

    private readonly Iterate iterate;
    private readonly Mesh mesh;

    /// <summary>The flux through each edge or single vertex that has a condition.</summary>
    private readonly Dictionary<long, double> fluxes = [];

    public BoundaryFluxes(Iterate iterate)
    {
        (this.iterate, mesh) = (iterate, iterate.Problem.Mesh);
        (DiscreteProblem problem, double[] u) = (iterate.Problem, iterate.State.RealValues);
        AddDirichlet();
        double natural = 0;
        foreach (NaturalEdge edge in problem.Boundary.NaturalEdges)
        {
            double flux =
                edge.LoadFrom + edge.LoadTo - (edge.MassFrom + edge.MassBetween) * u[edge.From] - (edge.MassTo + edge.MassBetween) * u[edge.To];
            fluxes[BoundaryTerms.Key(edge.From, edge.To)] = flux;
            natural += flux;
        }

        Load = problem.Load.Sum() - Vectors.Dot(problem.LumpedMass, u) - natural;
    }

    /// <summary>∫ f − ∫ c u. The fluxes through the whole boundary add up to minus this.</summary>
    public double Load { get; }

    /// <summary>An interior curve without a condition has no flux of its own, and is left out.</summary>
    public OrderedDictionary<string, double> ByName()
    {
        (var totals, var unnamed) = (new OrderedDictionary<string, double>(), new HashSet<long>(fluxes.Keys));
        foreach (IGrouping<string, MeshBoundary> parts in mesh.Boundaries.GroupBy(boundary => boundary.Name))
        {
            long[] keys = [.. parts.SelectMany(BoundaryTerms.KeysOf).Distinct()];
            if (keys.Any(fluxes.ContainsKey) || parts.Any(part => part.Default == BoundaryDefault.ZeroFlux))
            {
                totals[parts.Key] = keys.Sum(key => fluxes.GetValueOrDefault(key));
            }

            unnamed.ExceptWith(keys);
        }

        if (unnamed.Count > 0)
        {
            totals[Unnamed] = fluxes.Where(pair => unnamed.Contains(pair.Key)).Sum(pair => pair.Value);
        }

        return totals;
    }

    /// <summary>
    /// A vertex's reaction belongs to all the Dirichlet edges that meet there. Each takes what σ on its triangles sends
    /// through it, and the small remainder is shared by length.
    /// </summary>
    private void AddDirichlet()
    {
        BoundaryTerms boundary = iterate.Problem.Boundary;
        boundary.FixedEdges.ForEach(key => fluxes[key] = 0);
        (double[] reactions, int[] corners, var lengths) = (iterate.Linear.Reactions(), mesh.Corners, new Dictionary<int, double>());
        for (int i = 0; i < corners.Length; i++)
        {
            int from = corners[i], to = boundary.IsFixed[from] ? corners[Mesh.NextCorner(i)] : from;
            if (from != to && fluxes.ContainsKey(BoundaryTerms.Key(from, to)))
            {
                double through =
                    iterate.Triangles.SigX[i / 3] * (mesh.YArray[to] - mesh.YArray[from]) - iterate.Triangles.SigY[i / 3] * (mesh.XArray[to] - mesh.XArray[from]);
                fluxes[BoundaryTerms.Key(from, to)] += through;
                (reactions[from], reactions[to]) = (reactions[from] + through / 2, reactions[to] + through / 2);
            }
        }

        foreach ((int from, int to) in boundary.FixedEdges.Select(BoundaryTerms.Ends))
        {
            lengths[from] = lengths.GetValueOrDefault(from) + mesh.Distance(from, to);
            lengths[to] = lengths.GetValueOrDefault(to) + mesh.Distance(from, to);
        }

        foreach (long key in boundary.FixedEdges)
        {
            (int from, int to) = BoundaryTerms.Ends(key);
            double share = from != to ? mesh.Distance(from, to) * (reactions[from] / lengths[from] + reactions[to] / lengths[to])
                : lengths[from] == 0 ? reactions[from] : 0;
            fluxes[key] = iterate.Units.RealFlux(fluxes[key] - share);
        }
    }
}
