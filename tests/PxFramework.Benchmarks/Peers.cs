namespace PxFramework.Benchmarks;

/// <summary>The programs that px is compared with.</summary>
internal static class Peers
{
    private const string Folder = "tests/PxFramework.Benchmarks/peers";

    /// <summary>FEniCSx compiles its forms on first use, so a tiny run goes before the timed ones.</summary>
    private static readonly Lazy<Measurement> NewtonForms = new(() => Measurement.Of(Newton("example4-p4", "4", "amg")));
    private static readonly Lazy<Measurement> LShapeForms = new(() => Measurement.Of(Python("fenicsx_lshape", "4")));

    /// <summary>The best run at the faster of its two linear solvers, among those that converge.</summary>
    public static Measurement Fenics(string name, string mesh, int runs, Func<Measurement, double> time)
    {
        _ = NewtonForms.Value;
        Measurement first = Measurement.Of(Newton(name, mesh, "amg"));

        // The second solver is dropped once it has lost. Two seconds allow for an uneven start-up.
        string[] direct = Newton(name, mesh, "cholmod");
        Measurement second = first.Converged ? Measurement.Within(first.Wall + 2, direct) : Measurement.Of(direct);
        Measurement best = new[] { first, second }.Where(run => run is { Converged: true }).MinBy(time)
            ?? throw new InvalidOperationException($"FEniCSx did not converge on {name}.");

        string[] winner = Newton(name, mesh, best.Json.GetProperty("linear").GetString());
        return Enumerable.Range(1, runs - 1).Select(_ => Measurement.Of(winner)).Append(best).MinBy(time);
    }

    public static Measurement FenicsLShape(int cells, int runs)
    {
        _ = LShapeForms.Value;
        Measurement best = Measurement.Best(runs, run => run.Wall, Python("fenicsx_lshape", $"{cells}"));
        return best.Converged ? best : throw new InvalidOperationException("FEniCSx did not converge on the L-shape.");
    }

    /// <summary>The best of several rates of continuation, at reaching the answer in that file.</summary>
    public static Measurement FenicsContinuation(string name, string method, string answer) =>
        Measurement.Of(Python("fenicsx_continuation", name, method, answer));

    public static Measurement FreeFem(int cells, double exponent, int runs) => Measurement.Best(
        runs,
        run => run.Wall,
        ["FreeFem++-nw", "-v", "0", "-ne", $"{Folder}/freefem_newton.edp", $"{cells}", $"{exponent}"]);

    public static Measurement Cholmod(int side) => Measurement.Of(Python("cholmod_grid", $"{side}"));

    public static Measurement Octave(string name) => Measurement.Of("octave", "-q", $"{Folder}/paper_method.m", name);

    private static string[] Newton(string name, string mesh, string solver) => Python("fenicsx_newton", name, mesh, solver);

    private static string[] Python(string script, params string[] arguments) =>
        ["/usr/bin/python3", $"{Folder}/{script}.py", .. arguments];
}
