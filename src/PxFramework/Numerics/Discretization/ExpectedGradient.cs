using System.Runtime.CompilerServices;
using PxFramework.Materials;

namespace PxFramework.Discretization;

/// <summary>A rough size of ∇u from the data alone. It sets the working units and the first penalty.</summary>
internal sealed class ExpectedGradient
{
    /// <summary>The slope of the boundary data is sought among all pairs of about this many vertices.</summary>
    private const int Samples = 96;

    /// <summary>
    /// The flux is known to a factor of e, and so log t to 1 / growth. Near p = 1 that leaves hundreds of decades open, and
    /// whatever doubt is beyond this goes to bring t nearer to 1.
    /// </summary>
    private const double Sensitive = 20;

    private readonly ScaledLaw law;
    private readonly double logSlope;
    private readonly double logFlux;
    private readonly double logRobinFlux;
    private readonly double logRobinCeiling;
    private readonly double logCeiling = double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ExpectedGradient(DiscreteProblem problem)
    {
        law = new ScaledLaw(problem.Materials);
        double[] loads = GC.AllocateUninitializedArray<double>(problem.Load.Length);
        for (int v = 0; v < loads.Length; v++)
        {
            loads[v] = problem.Load[v] - problem.LumpedMass[v] * problem.Level[v];
        }

        // A Robin edge pulls u towards h / α, so its own load cannot make u steeper than that.
        double robinLoad = 0, robinReach = 0;
        foreach (NaturalEdge edge in problem.Mass.RobinEdges)
        {
            double mass = edge.Mass, pull = Math.Abs(edge.LoadFrom + edge.LoadTo - mass * problem.Level[edge.From]);
            robinLoad = robinLoad + pull;
            robinReach = Math.Max(robinReach, pull / mass);
            loads[edge.From] -= edge.LoadFrom - (edge.MassFrom + edge.MassBetween) * problem.Level[edge.From];
            loads[edge.To] -= edge.LoadTo - (edge.MassTo + edge.MassBetween) * problem.Level[edge.To];
        }

        double load = 0;
        for (int v = 0; v < loads.Length; v++)
        {
            load += problem.Boundary.IsFixed[v] ? 0 : Math.Abs(loads[v]);
        }

        double outlet = OutletLength(problem);
        logRobinFlux = Math.Log(robinLoad / outlet);
        logRobinCeiling = Math.Log(2 * robinReach / problem.Geometry.Diameter);

        // Where only a mass holds u, the load can shift it by load / mass, and no gradient is below the rounding of that.
        double rounding = Vectors.Rounding * (load + robinLoad) / problem.Parts.LeastHoldingMass / problem.Geometry.Diameter;

        // The load leaves through the edges that can take it, and a reaction keeps u below load / ∫ c.
        logSlope = Math.Log(Math.Max(BoundarySlope(problem), rounding));
        logFlux = Math.Log(load / outlet);
        if (problem.Mass.Reaction is { } reaction)
        {
            logCeiling = Math.Log(load / Vectors.Dot(reaction, problem.Geometry.Area) / Math.Sqrt(problem.Geometry.Area.Min()));
        }
    }

    /// <summary>
    /// The logarithm of the estimate on a block of triangles, in the problem's own units. It is 0 where the data says
    /// nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Log(int first, Span<double> logs)
    {
        logs.Fill(logSlope);
        RaiseTo(first, logFlux, logCeiling, logs);
        RaiseTo(first, logRobinFlux, logRobinCeiling, logs);
        foreach (ref double log in logs)
        {
            log = double.IsFinite(log) ? log : 0;
        }
    }

    /// <summary>The gradient that carries a flux, as if the law had no threshold. A law that cannot carry it gives none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RaiseTo(int first, double logLoad, double logMost, Span<double> logs)
    {
        if (double.IsFinite(logLoad))
        {
            Span<double> targets = stackalloc double[logs.Length], found = stackalloc double[logs.Length];
            Span<double> held = stackalloc double[logs.Length], growth = stackalloc double[logs.Length];
            targets.Fill(logLoad);
            law.Invert(first, targets, found);
            for (int i = 0; i < logs.Length; i++)
            {
                held[i] = double.IsFinite(found[i]) ? found[i] : 0;
            }

            law.Excess(first, held, targets, growth);
            for (int i = 0; i < logs.Length; i++)
            {
                double doubt = double.IsFinite(found[i]) ? double.MaxNative(0, 1 / growth[i] - Sensitive) : 0;
                double log = double.MinNative(found[i] - double.ClampNative(found[i], -doubt, doubt), logMost);
                logs[i] = double.IsFinite(log) ? double.MaxNative(logs[i], log) : logs[i];
            }
        }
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
        List<long> edges = problem.Boundary.FixedEdges;
        double[] g = problem.Boundary.Values;
        double[] level = problem.Level;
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
