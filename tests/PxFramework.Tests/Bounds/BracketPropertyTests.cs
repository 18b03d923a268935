using PxFramework.Certification;
using PxFramework.Certification.Flux;
using PxFramework.Discretization;
using PxFramework.Threading;

namespace PxFramework.Tests.Bounds;

public sealed class BracketPropertyTests
{
    private const string Sloppy = """
        "linearSolver": { "type": "cg", "preconditioner": "jacobi", "tolerance": 0.1, "maxIterations": 3 }, "maxIterations": 2
        """;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_lower_bound_on_any_mesh_exceeds_an_upper_bound_on_any_other(int seed)
    {
        using var solver = new Solver(Setup.Services());
        var drawn = new DrawnProblem(seed, solver);
        Mesh finer = new UniformRefinement(drawn.Mesh).Fine;
        Solution Solve(Mesh mesh, string settings) =>
            solver.Solve(mesh, drawn.Problem, new SolveOptions { Settings = $"{{ {settings} }}", Threads = 1 });

        Solution[] solutions =
        [
            Solve(drawn.Mesh, """ "certify": true """),
            Solve(finer, """ "certify": true """),
            Solve(finer, $""" "certify": true, {Sloppy} """),
            Solve(drawn.Mesh, """ "adapt": { "tolerance": 1e-3, "maxVertices": 1500 } """),
        ];

        Assert.True(drawn.HasBoundedFlux || solutions.All(solution => solution.Bounds.IsGuaranteed));
        (double Lower, double Upper)[] brackets =
        [
            .. solutions.Select(solution => (solution.Bounds.Lower, solution.Bounds.Upper)),
            .. solutions[^1].Adaptation.Select(step => (step.EnergyLower, step.EnergyUpper)),
        ];
        Assert.True(double.IsFinite(brackets.Max(bracket => bracket.Lower)) || drawn.HasBoundedFlux);
        Assert.InRange(
            brackets.Max(bracket => bracket.Lower), double.NegativeInfinity, brackets.Min(bracket => bracket.Upper));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_flux_balances_every_load_exactly_even_if_sigma_balances_none(int seed)
    {
        using var solver = new Solver(Setup.Services());
        using var run = new RunResources(1);
        var drawn = new DrawnProblem(seed, solver);
        drawn.Problem.Points.Clear();
        var problem = new DiscreteProblem(drawn.Mesh, drawn.Problem);
        Approximation solved = RandomState(problem, new Random(seed));

        var gap = new DiscreteGap(solved, rounds: 2, run);

        (Mesh mesh, TrialFlux flux) = (drawn.Mesh, gap.Flux);
        double Through(int side, double along)
        {
            double[] weights = new double[3];
            weights[side % 3] = 1 - along;
            weights[(side + 1) % 3] = along;
            (int from, int to) = (mesh.Corners[side], mesh.Corners[Sides.Next(side)]);
            ((double x, double y), (double normalX, double normalY)) =
                (flux.At(side / 3, weights[1], weights[2]), mesh.Normal(from, to));
            return solved.Units.RealFlux(x * normalX + y * normalY) * mesh.Distance(from, to);
        }

        double tolerance =
            1e-12 * (solved.Units.RealFlux(1)
                + Enumerable.Range(0, mesh.Corners.Length).Max(side => Math.Abs(Through(side, 0))));
        tolerance += 1e-13 * Vectors.MaxAbs(problem.LumpedMass) * Vectors.MaxAbs(solved.Values);
        foreach (int side in Enumerable.Range(0, mesh.Corners.Length).Where(side => !gap.Sides.IsFixed(side)))
        {
            NaturalEdge edge =
                problem.Boundary.NaturalEdges.Find(edge =>
                    BoundaryTerms.Key(edge.From, edge.To) == Sides.Key(mesh.Corners, side));
            double wanted = edge is null
                ? 0
                : edge.Flux(solved.Values) + (edge.Mass > 0 ? solved.Units.RealFlux(gap.Sides.TermOn(side).Slack) : 0);
            Assert.Equal(
                wanted, Through(side, 0.1)
                    + (gap.Sides.Twins[side] is >= 0 and var twin ? Through(twin, 0.7) : 0), tolerance);
        }

        for (int t = 0; t < mesh.TriangleCount; t++)
        {
            (double area, double c, double f) =
                (problem.Geometry.Area[t], problem.Mass.Reaction?[t] ?? 0, problem.Coefficients.F.Probe(t, 0.3, 0.3));
            double wanted = area * (c * problem.Geometry.ValueIn(t, 1.0 / 3, 1.0 / 3, solved.Values) - f)
                + (c > 0 ? solved.Units.RealFlux(flux.Slack[t]) : 0);
            Assert.Equal(wanted, Enumerable.Range(3 * t, 3).Sum(side => Through(side, 0.5)), tolerance);
        }
    }

    private static Approximation RandomState(DiscreteProblem problem, Random random)
    {
        var units = new WorkingUnits(problem);
        var state = new TriangleState(problem.Geometry.Area, units.Law, units.PowerLaw);
        double[] offsets = [.. problem.Boundary.IsFixed.Select(
            (isFixed, v) => isFixed ? units.WorkingValue(v, problem.Boundary.Values[v]) : 0.1 * random.NextDouble())];
        for (int t = 0; t < state.Count; t++)
        {
            (state.GradX[t], state.GradY[t]) = problem.Geometry.Gradient(t, offsets);
            (state.SigX[t], state.SigY[t]) = (random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        }

        double[] values = new double[offsets.Length];
        units.RealValues(offsets, values);
        return new Approximation(problem, units, state, offsets, values);
    }
}
