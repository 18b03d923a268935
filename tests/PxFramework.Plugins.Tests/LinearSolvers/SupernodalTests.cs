using CsCheck;
using PxFramework.Discretization;
using PxFramework.Plugins.LinearSolvers;
using PxFramework.Plugins.LinearSolvers.Supernodal;
using PxFramework.Threading;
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
        using var run = new RunResources(1);
        LinearSystem system = new PenaltyMatrix(
            new DiscreteProblem(
                new Mesh(Graded(grid.XArray), Graded(grid.YArray), grid.Triangles), new Problem { P = 2 }), run).System;

        Assert.InRange(new NestedDissection(system).Fronts.Max(front => front.Width), 1, 200);
    }

    [Theory]
    [InlineData("'type': 'rectangle', 'cells': 70", 1e20)]
    [InlineData("'type': 'rectangle', 'cells': 70", 1e200)]
    [InlineData("'type': 'polygon', 'size': 0.015, 'outline': [[0, 0], [1, 0], [1, 1], [0, 1]]", 1e40)]
    public void A_stiff_island_follows_its_surroundings_at_any_contrast(string section, double contrast)
    {
        Mesh mesh = Setup.Mesh(section);
        using var run = new RunResources(2);
        var matrix = new PenaltyMatrix(new DiscreteProblem(mesh, new Problem { P = 2 }), run);
        using var solver = new SupernodalSolver();
        double[] solution = new double[matrix.System.Size];
        matrix.Assemble([.. Enumerable.Range(0, mesh.TriangleCount).Select(mesh.Barycentre)
            .Select(point => double.Hypot(point.X - 0.5, point.Y - 0.5) < 0.3 ? 1 : 1 / contrast)]);

        solver.Analyze(matrix.System);
        solver.Factorize(matrix.System);
        solver.Solve(matrix.System, matrix.System.RowSums, solution);

        // The row sums are the load that u = 1 on the boundary puts on the free vertices.
        Near.Everywhere([.. solution.Select(_ => 1.0)], solution, 1e-12);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_soft_half_keeps_its_tie_to_one_that_is_540_decades_stiffer(bool isSupernodal)
    {
        Mesh mesh = Setup.Mesh("'type': 'rectangle', 'cells': 70");
        using var run = new RunResources(2);
        var matrix = new PenaltyMatrix(new DiscreteProblem(mesh, new Problem { P = 2 }), run);
        using var supernodal = new SupernodalSolver();
        ILinearSolver solver = isSupernodal ? supernodal : new CholeskySolver();
        double[] solution = new double[matrix.System.Size];
        matrix.Assemble([.. Enumerable.Range(0, mesh.TriangleCount).Select(t => mesh.Barycentre(t).X < 0.3 ? 1e260 : 1e-280)]);

        solver.Analyze(matrix.System);
        solver.Factorize(matrix.System);
        solver.Solve(matrix.System, matrix.System.RowSums, solution);

        Near.Everywhere([.. solution.Select(_ => 1.0)], solution, 1e-9);
    }

    /// <summary>The values have a shifted and rounded diagonal. With their exact sums, both solvers get the same matrix.</summary>
    private static void TakeRowSumsFromValues(LinearSystem system)
    {
        for (int row = 0; row < system.Size; row++)
        {
            // Subtracting from the diagonal first is exact or nearly so; each loss is added back.
            (double sum, double lost) = (Diagonal(system, row), 0);
            for (int k = system.RowStarts[row]; k < system.RowStarts[row + 1]; k++)
            {
                double term = system.Columns[k] == row ? 0 : system.Values[k], next = sum + term;
                lost += Math.Abs(sum) >= Math.Abs(term) ? sum - next + term : term - next + sum;
                sum = next;
            }

            system.Sums[row] = sum + lost;
        }
    }

    private static double Diagonal(LinearSystem system, int row) =>
        system.Values[system.RowStarts[row] + system.Columns[system.RowStarts[row]..].IndexOf(row)];

    private static void AssertAgrees(Mesh mesh, int threads, params double[][] penalties)
    {
        using var run = new RunResources(threads);
        var matrix = new PenaltyMatrix(new DiscreteProblem(mesh, new Problem { P = 2 }), run);
        using var ours = new SupernodalSolver();
        ILinearSolver[] solvers = [new CholeskySolver(), ours];
        Array.ForEach(solvers, solver => solver.Analyze(matrix.System));
        foreach (double[] penalty in penalties)
        {
            // Each row's load goes with its diagonal, so that soft and stiff places count alike.
            matrix.Assemble(penalty);
            TakeRowSumsFromValues(matrix.System);
            double[] load =
                [.. Enumerable.Range(0, matrix.System.Size).Select(row => Diagonal(matrix.System, row) * (2 + Math.Sin(row)))];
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
