using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>A rough size of ∇u from the data alone. It sets the working units and the first penalty.</summary>
internal sealed class ExpectedGradient
{
    /// <summary>The slope of the boundary data is sought among all pairs of about this many vertices.</summary>
    private const int Samples = 96;

    private readonly double logSlope;
    private readonly double logFlux;
    private readonly double logRobinFlux;
    private readonly double logRobinCeiling;
    private readonly double logCeiling = double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ExpectedGradient(DiscreteProblem problem)
    {
        double load = 0;
        for (int v = 0; v < problem.Load.Length; v++)
        {
            load += problem.Boundary.IsFixed[v] ? 0 : Math.Abs(problem.Load[v] - problem.LumpedMass[v] * problem.Level[v]);
        }

        // A Robin edge pulls u towards h / α, so its own load cannot make u steeper than that.
        double robinLoad = 0, robinReach = 0;
        foreach (NaturalEdge edge in problem.Mass.RobinEdges)
        {
            double mass = edge.Mass, pull = Math.Abs(edge.LoadFrom + edge.LoadTo - mass * problem.Level[edge.From]);
            (robinLoad, robinReach) = (robinLoad + pull, Math.Max(robinReach, pull / mass));
        }

        double outlet = OutletLength(problem);
        logRobinFlux = Math.Log(robinLoad / outlet);
        logRobinCeiling = Math.Log(2 * robinReach / problem.Geometry.Diameter);

        // Where only a mass holds u, the load can shift it by load / mass, and no gradient is below the rounding of that.
        double rounding = Vectors.Rounding * load / problem.Parts.LeastHoldingMass / problem.Geometry.Diameter;
        load = Math.Max(load - robinLoad, 0);

        // The load leaves through the edges that can take it, and a reaction keeps u below load / ∫ c.
        logSlope = Math.Log(Math.Max(BoundarySlope(problem), rounding));
        logFlux = Math.Log(load / outlet);
        if (problem.Mass.Reaction is { } reaction)
        {
            logCeiling = Math.Log(load / Vectors.Dot(reaction, problem.Geometry.Area) / Math.Sqrt(problem.Geometry.Area.Min()));
        }
    }

    /// <summary>The logarithm of the estimate on a triangle with this exponent and log a.</summary>
    public double Log(double exponent, double logCoefficient)
    {
        double log = Math.Max(logSlope, Math.Min((logFlux - logCoefficient) / (exponent - 1), logCeiling));
        log = Math.Max(log, Math.Min((logRobinFlux - logCoefficient) / (exponent - 1), logRobinCeiling));
        return double.IsFinite(log) ? log : 0;
    }

    private static double OutletLength(DiscreteProblem problem)
    {
        double length = 0;
        foreach (long key in problem.Boundary.FixedEdges)
        {
            (int from, int to) = BoundaryTerms.Ends(key);
            length += problem.Mesh.Distance(from, to);
        }

        length += problem.Mass.RobinEdges.Sum(edge => problem.Mesh.Distance(edge.From, edge.To));
        return length > 0 ? length : problem.Geometry.Diameter;
    }

    /// <summary>The Lipschitz constant of the Dirichlet data, which is the largest gradient as p grows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double BoundarySlope(DiscreteProblem problem)
    {
        (List<long> edges, double[] g, double[] level) = (problem.Boundary.FixedEdges, problem.Boundary.Values, problem.Level);
        double slope = 0;
        int stride = 1 + edges.Count / Samples;
        for (int i = 0; i < edges.Count; i += stride)
        {
            for (int j = 0; j < i; j += stride)
            {
                Compare(BoundaryTerms.Ends(edges[i]).From, BoundaryTerms.Ends(edges[j]).From);
            }
        }

        // A feature that the samples miss still has at least its height over the diameter.
        foreach (long key in edges)
        {
            (int from, int to) = BoundaryTerms.Ends(key);
            slope = Math.Max(slope, 2 * Math.Max(Math.Abs(g[from] - level[from]), Math.Abs(g[to] - level[to])) / problem.Geometry.Diameter);
        }

        return slope;

        void Compare(int a, int b)
        {
            // Different levels mean different parts of the mesh.
            if (g[a] != g[b] && level[a] == level[b] && problem.Mesh.Distance(a, b) is > 0 and var distance)
            {
                slope = Math.Max(slope, Math.Abs(g[a] - g[b]) / distance);
            }
        }
    }
}
