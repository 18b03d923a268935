using System.Diagnostics;
using PxFramework.Discretization;
using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Benchmarks;

/// <summary>The direct solvers alone, on the five-point matrix of a 999 × 999 grid with b = 1.</summary>
internal static class LinearSolvers
{
    private const int Side = 999;

    public static void Grid()
    {
        Table.Start("A 999² five-point grid", "Solver", "Analyse", "Factorise", "Solve");
        Measurement peer = Peers.Cholmod(Side);
        Table.Row("CHOLMOD, through PETSc", $"{peer["analyze"]:0.00} s", $"{peer["factorize"]:0.00} s", $"{peer["solve"]:0.000} s");
        foreach ((string name, int threads) in new[] { ("cholesky", 1), ("supernodal", 1), ("supernodal", 2) })
        {
            LoadedConfig job = Configs.Load(["configs/example4.json"], [$"mesh.cells={Side + 1}", $"linearSolver={name}"]);
            using PreparedSolve plan = job.Prepare();
            using var run = new RunResources(threads);
            var problem = new DiscreteProblem(plan.Mesher.Create(run), plan.LoadProblem(run));
            var matrix = new PenaltyMatrix(problem, run, false);
            matrix.Assemble([.. Enumerable.Repeat(1.0, problem.Mesh.TriangleCount)]);
            (ILinearSolver solver, LinearSystem system, double[] ones, var x) =
                (plan.Method.LinearSolver, matrix.System, [.. Enumerable.Repeat(1.0, Side * Side)], new double[Side * Side]);

            (double analyze, double factorize, double solve) =
                (Time(1, () => solver.Analyze(system)), Time(2, () => solver.Factorize(system)), Time(3, () => solver.Solve(system, ones, x)));
            Measurement.CheckAgreement($"{name}, max", x.Max(), peer["max"], 1e-7);
            Table.Row($"`{name}`, {(threads == 1 ? "one thread" : "two threads")}", $"{analyze:0.00} s", $"{factorize:0.00} s", $"{solve:0.000} s");
        }
    }

    private static double Time(int runs, Action work) => Enumerable.Range(0, runs).Min(_ =>
    {
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed.TotalSeconds;
    });
}
