using CsCheck;
using PxFramework.Discretization;
using PxFramework.Plugins.LinearSolvers;
using PxFramework.Plugins.LinearSolvers.Supernodal;
using PxFramework.Solving;
using static System.FormattableString;

namespace PxFramework.Plugins.Tests.LinearSolvers;

public class SupernodalTests
{
    [Fact]
    public void It_agrees_with_CSparse_on_random_meshes_with_penalties_over_20_decades() =>
        Gen.Select(Seeded.Between(0.3, 4), Seeded.Decades(-1.6, -0.3), Seeded.Between(0, Math.Tau), Gen.Int[1, 4]).ForAll(30, sample =>
        {
            (double width, double size, double angle, int threads) = sample;
            Mesh mesh = Setup.Mesh(Invariant(
                $"'type': 'polygon', 'size': {size}, 'outline': [[0, 0], [{width}, 0.1], [{width / 2}, 0.7], [0.2, 1.5]], 'holes': [{{ 'outline': [[0.1, 0.3], [0.101, 0.3], [0.1, 0.302]] }}]"));
            double[] along = [.. Enumerable.Range(0, mesh.TriangleCount)
                .Select(mesh.Barycentre).Select(point => point.X * Math.Cos(angle) + point.Y * Math.Sin(angle))];
            (double least, double span) = (along.Min(), along.Max() - along.Min());

            AssertAgrees(mesh, threads, [.. along.Select(_ => 1.0)], [.. along.Select(value => Math.Pow(10, 20 * (value - least) / span - 10))]);
        });

    [Theory]
    [InlineData("'type': 'rectangle', 'cells': [2, 2]")]
    [InlineData("'type': 'rectangle', 'cells': [2, 4000]")]
    [InlineData("'type': 'rectangle', 'x': [1e6, 1000001], 'cells': [250, 230]")]
    [InlineData("'type': 'l-shape', 'cells': 30")]
    public void It_agrees_with_CSparse_on_grids(string section)
    {
        Mesh mesh = Setup.Mesh(section);
        var random = new Random(3);

        AssertAgrees(mesh, 2, [.. Enumerable.Range(0, mesh.TriangleCount).Select(_ => Math.Pow(10, 3 * random.NextDouble()))]);
    }

    [Fact]
    public void Separate_parts_that_lie_on_each_other_are_no_obstacle()
    {
        Mesh one = Setup.Mesh("'type': 'disc', 'size': 0.3");
        IEnumerable<T> Copies<T>(T[] items, Func<T, int, T> shift) =>
            Enumerable.Range(0, 30).SelectMany(copy => items.Select(item => shift(item, copy)));
        var many = new Mesh([.. Copies(one.XArray, (x, copy) => x + copy / 20 * 5)],
            [.. Copies(one.YArray, (y, _) => y)], [.. Copies(one.Corners, (v, copy) => v + copy * one.VertexCount)]);

        AssertAgrees(many, 1, [.. Enumerable.Repeat(1.0, many.TriangleCount)]);
    }

    [Fact]
    public void A_strongly_graded_mesh_still_gets_small_fronts()
    {
        Mesh grid = Setup.Mesh("'type': 'rectangle', 'cells': 100");
        static double[] Graded(double[] coordinates) => [.. coordinates.Select(c => Math.Exp(18 * c))];
        using var run = new Run(1);
        LinearSystem system = new PenaltyMatrix(
            new DiscreteProblem(new Mesh(Graded(grid.XArray), Graded(grid.YArray), grid.Triangles), new Problem { P = 2 }), 0, run).System;

        Assert.InRange(new NestedDissection(system).Fronts.Max(front => front.Width), 1, 200);
    }

    private static void AssertAgrees(Mesh mesh, int threads, params double[][] penalties)
    {
        using var run = new Run(threads);
        var matrix = new PenaltyMatrix(new DiscreteProblem(mesh, new Problem { P = 2 }), 0, run);
        using var ours = new SupernodalSolver();
        ILinearSolver[] solvers = [new CholeskySolver(), ours];
        Array.ForEach(solvers, solver => solver.Analyze(matrix.System));
        foreach (double[] penalty in penalties)
        {
            // Each row's load goes with its diagonal, so that soft and stiff places count alike.
            matrix.Assemble(penalty);
            double[] load = [.. matrix.Pattern.VertexOf.Select(v => matrix.Diagonal[v] * (2 + Math.Sin(v)))];
            double[][] solutions = [new double[load.Length], new double[load.Length]];
            foreach ((ILinearSolver solver, double[] solution) in solvers.Zip(solutions))
            {
                solver.Factorize(matrix.System);
                solver.Solve(matrix.System, load, solution);
            }

            Near.Everywhere(solutions[0], solutions[1], 1e-10);
        }
    }
}
