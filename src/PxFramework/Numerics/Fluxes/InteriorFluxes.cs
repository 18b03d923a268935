using PxFramework.Discretization;

namespace PxFramework.Fluxes;

/// <summary>
/// ∫ σ·n across each named interior curve that has no condition. At each vertex it is what the triangles on the left leave
/// unbalanced, so it agrees exactly with the load that the curve encloses.
/// </summary>
internal sealed class InteriorFluxes(DiscreteProblem problem, WorkingUnits units, TriangleState state, double[] u)
{
    private readonly Mesh mesh = problem.Mesh;

    /// <summary>The corner from which each side leads, for the sides that start on a curve.</summary>
    private readonly Dictionary<(int From, int To), int> sides = [];

    private Dictionary<(int From, int To), NaturalEdge> natural = [];

    public OrderedDictionary<string, double> ByName()
    {
        var fluxes = new OrderedDictionary<string, double>();
        (string Name, long[] Keys)[] curves = [.. mesh.Boundaries.GroupBy(group => group.Name)
            .Where(groups => groups.All(group => group.Default == BoundaryDefault.None))
            .Where(groups => !groups.SelectMany(BoundaryTerms.KeysOf).Any(problem.Boundary.HasCondition))
            .Select(groups => (groups.Key, groups.SelectMany(BoundaryTerms.KeysOf).Distinct().ToArray()))];
        if (curves.Length > 0)
        {
            FindSides([.. curves.SelectMany(curve => curve.Keys).Select(BoundaryTerms.Ends)
                .SelectMany(edge => new[] { edge.From, edge.To })]);
            natural = problem.Boundary.NaturalEdges.ToDictionary(edge => (edge.From, edge.To));
        }

        foreach ((string name, long[] keys) in curves)
        {
            List<List<int>> paths = CurvePaths.Of(mesh, keys.Where(IsInterior));
            if (paths.Count > 0)
            {
                fluxes[name] = paths.Sum(Across);
            }
        }

        return fluxes;
    }

    private bool IsInterior(long key) =>
        BoundaryTerms.Ends(key) is var (from, to) && sides.ContainsKey((from, to)) && sides.ContainsKey((to, from));

    private void FindSides(HashSet<int> vertices)
    {
        for (int corner = 0; corner < mesh.Corners.Length; corner++)
        {
            if (vertices.Contains(mesh.Corners[corner]))
            {
                sides[(mesh.Corners[corner], mesh.Corners[Mesh.NextCorner(corner)])] = corner;
            }
        }
    }

    private double Across(List<int> path)
    {
        bool isClosed = path[0] == path[^1];
        double sum = 0;
        for (int i = isClosed ? 1 : 0; i < path.Count; i++)
        {
            int vertex = path[i], before = i > 0 ? path[i - 1] : -1;
            int after = i + 1 < path.Count ? path[i + 1] : isClosed ? path[1] : -1;
            double? fan =
                problem.Boundary.IsFixed[vertex] ? null : after >= 0 ? Fan(vertex, after, before) : -Fan(vertex, before, -1);
            sum += fan ?? HalfEdge(before, vertex) + HalfEdge(vertex, after);
        }

        return sum;
    }

    /// <summary>
    /// Turns counter-clockwise about a vertex, from one neighbour to another or, for −1, to the outline. Returns the flux out
    /// through the curve, or null if the fan does not end so.
    /// </summary>
    private double? Fan(int vertex, int first, int last)
    {
        double sum = 0;
        int neighbour = first;
        while (sides.TryGetValue((vertex, neighbour), out int corner))
        {
            sum += Unbalanced(corner);
            neighbour = mesh.Corners[Mesh.NextCorner(Mesh.NextCorner(corner))];
            if (neighbour == last || neighbour == first)
            {
                return neighbour == last ? sum : null;
            }
        }

        return last >= 0 ? null
            : natural.TryGetValue((neighbour, vertex), out NaturalEdge? edge) ? sum - edge.LoadTo + edge.MassTo * u[vertex]
                + edge.MassBetween * u[neighbour]
            : sum;
    }

    /// <summary>∫ σ·∇φ + c u φ − f φ on one triangle, for one corner.</summary>
    private double Unbalanced(int corner)
    {
        int t = corner / 3;
        Geometry geometry = problem.Geometry;
        (double x, double y) = geometry.BasisGradient(t, corner % 3);
        (double first, double second, double third) = problem.Source.On(t);
        double reaction =
            (problem.Mass.Reaction?[t] ?? 0) * (3 * geometry.ValueIn(t, 1.0 / 3, 1.0 / 3, u) + u[mesh.Corners[corner]]) / 12;
        return geometry.Area[t] * (units.RealFlux(state.SigX[t] * x + state.SigY[t] * y)
            + reaction) - (corner % 3) switch { 0 => first, 1 => second, _ => third };
    }

    /// <summary>Half of what the mean σ of an edge's two triangles sends through it.</summary>
    private double HalfEdge(int from, int to)
    {
        if (from < 0 || to < 0)
        {
            return 0;
        }

        int left = sides[(from, to)] / 3;
        int right = sides[(to, from)] / 3;
        (double x, double y) = mesh.Normal(from, to);
        return mesh.Distance(from, to) / 4 * units.RealFlux(
            (state.SigX[left] + state.SigX[right]) * x + (state.SigY[left] + state.SigY[right]) * y);
    }
}
