using PxFramework.Discretization;
using PxFramework.Threading;

namespace PxFramework.Conformance;

internal static class LinearSolverCheck
{
    /// <summary>The loop solves for corrections, so it needs no more.</summary>
    private const double Accuracy = 1e-3;

    private static readonly (string Name, Func<double, double> Penalty)[] Penalties =
    [
        ("r = 1", _ => 1),
        ("a jump in r", x => x < 0.5 ? 1 : 1e3),
        ("r over 20 decades", x => Math.Pow(10, 20 * x - 10)),
        ("r = 1e-100", _ => 1e-100),
    ];

    public static void Run(Func<ILinearSolver> create)
    {
        foreach (int cells in (int[])[2, 3, 40])
        {
            ContractException.Unless(
                Solve(create, cells, threads: 1).SequenceEqual(Solve(create, cells, threads: 2)), $"The solution depends on the thread count.");
        }
    }

    /// <summary>A unit square whose inner vertices are shaken, so that some triangles are obtuse.</summary>
    public static Mesh ShakenSquare(int cells, Random random)
    {
        int side = cells + 1;
        double Coordinate(int index, int other) =>
            (index + (index % cells == 0 || other % cells == 0 ? 0 : 0.4 * (random.NextDouble() - 0.5))) / cells;
        double[] x = [.. Enumerable.Range(0, side * side).Select(v => Coordinate(v % side, v / side))];
        double[] y = [.. Enumerable.Range(0, side * side).Select(v => Coordinate(v / side, v % side))];
        IEnumerable<int> corners = Enumerable.Range(0, cells * cells).Select(cell => cell / cells * side + cell % cells);
        return new Mesh(x, y, [.. corners.SelectMany(v => new[] { v, v + 1, v + side + 1, v, v + side + 1, v + side })]);
    }

    private static List<double> Solve(Func<ILinearSolver> create, int cells, int threads)
    {
        var random = new Random(cells);
        using var run = new RunResources(threads);
        Mesh mesh = ShakenSquare(cells, random);
        var matrix = new PenaltyMatrix(new DiscreteProblem(mesh, new Problem { P = 2 }), run);
        ILinearSolver solver = create();
        using var owner = solver as IDisposable;
        solver.Analyze(matrix.System);
        var results = new List<double>();
        foreach ((string name, Func<double, double> penalty) in Penalties)
        {
            matrix.Assemble([.. Enumerable.Range(0, mesh.TriangleCount).Select(t => penalty(mesh.Barycentre(t).X))]);
            solver.Factorize(matrix.System);
            foreach ((double size, double guess) in new[] { (1.0, 0.0), (1, 0.5), (0, 0) })
            {
                double[] expected = [.. Enumerable.Range(0, matrix.System.Size).Select(_ => size * (1 + random.NextDouble()))];
                double[] rightHandSide = new double[expected.Length], solution = [.. expected.Select(_ => guess)];
                matrix.System.Multiply(expected, rightHandSide);
                solver.Solve(matrix.System, rightHandSide, solution);
                double error = Vectors.MaxDistance(expected, solution);
                ContractException.Unless(
                    error <= Accuracy * size,
                    $"With {expected.Length} unknowns, {name}, a solution of size {size} and a guess of {guess}, the error is {error:G3}; it must be below {Accuracy} of the solution.");
                results.AddRange(solution);
            }
        }

        return results;
    }
}
