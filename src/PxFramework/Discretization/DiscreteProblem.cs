using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>A problem on P1 triangles, in its own units, with all of its data checked.</summary>
internal sealed class DiscreteProblem
{
    /// <exception cref="InputException">Data is out of range, a name is unknown, or the solution is not unique.</exception>
    public DiscreteProblem(Mesh mesh, Problem problem)
    {
        var mistakes = new Mistakes();
        Mesh = mesh;
        Geometry = new Geometry(mesh);
        var coefficients = new Coefficients(mesh, problem, Geometry, mistakes);
        Boundary = new BoundaryTerms(mesh, problem, mistakes);
        Exact = problem.Exact is null ? null : new ExactSolution(mesh, problem.Exact, mistakes);
        mistakes.ThrowIfAny();

        (P, A, Load) = (coefficients.P, coefficients.A, coefficients.Load);
        foreach (NaturalEdge edge in Boundary.NaturalEdges)
        {
            Load[edge.From] += edge.LoadFrom;
            Load[edge.To] += edge.LoadTo;
        }

        Mass = new MassTerm(Geometry, coefficients.C, Boundary.NaturalEdges);
        LumpedMass = Mass.Lumped(mesh.VertexCount);
        Level = Levels.Find(mesh, Boundary, Load, LumpedMass, out double leastHoldingMass);
        Ties = new Ties(Geometry.Corners, Boundary.IsFixed, LumpedMass, leastHoldingMass);
    }

    public Mesh Mesh { get; }

    public Geometry Geometry { get; }

    public BoundaryTerms Boundary { get; }

    public MassTerm Mass { get; }

    public Ties Ties { get; }

    public ExactSolution? Exact { get; }

    public double[] P { get; }

    public double[] A { get; }

    /// <summary>∫ f φ + ∮ h φ for each vertex.</summary>
    public double[] Load { get; }

    public double[] LumpedMass { get; }

    /// <summary>See <see cref="Levels"/>.</summary>
    public double[] Level { get; }
}
