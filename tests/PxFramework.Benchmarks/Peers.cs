namespace PxFramework.Benchmarks;

/// <summary>The programs that px is compared with.</summary>
internal static class Peers
{
    private const string Folder = "tests/PxFramework.Benchmarks/peers";

    /// <summary>The best run at the faster of its two linear solvers, among those that converge.</summary>
    public static Measurement Fenics(string name, string mesh, int runs, Func<Measurement, double> time) => new[] { "cholmod", "amg" }
        .Select(solver => Measurement.Best(runs, time, "/usr/bin/python3", $"{Folder}/fenicsx_newton.py", name, mesh, solver))
        .Where(run => run.Json.GetProperty("converged").GetBoolean())
        .MinBy(time) ?? throw new InvalidOperationException($"FEniCSx did not converge on {name}.");

    public static Measurement Cholmod(int side) => Measurement.Of("/usr/bin/python3", $"{Folder}/cholmod_grid.py", $"{side}");

    public static Measurement Octave(string name) => Measurement.Of("octave", "-q", $"{Folder}/paper_method.m", name);
}
