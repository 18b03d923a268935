namespace PxFramework.Benchmarks;

/// <summary>px as users install it, precompiled, and run as a process.</summary>
internal static class PublishedPx
{
    public const string Folder = "artifacts/benchmark";

    private static readonly Lazy<string> Program = new(() =>
    {
        Measurement.Prepare("dotnet", "publish", "src/PxFramework.Cli", "-c", "Release", "--disable-build-servers", "-o", $"{Folder}/px");
        return $"{Folder}/px/px";
    });

    public static Measurement Solve(int cores, int runs, string config, params string[] assignments) =>
        Fastest(cores, runs, [config, "--no-output", .. assignments.SelectMany(one => new[] { "--set", one })]);

    public static Measurement SolveAndWrite(int cores, int runs, string config) =>
        Fastest(cores, runs, [config, "--out", $"{Folder}/out"]);

    /// <summary>The whole process is held to that many cores, so that the runtime's own threads count too.</summary>
    private static Measurement Fastest(int cores, int runs, string[] arguments) => Measurement.Best(
        runs,
        run => run.Wall,
        ["taskset", "-c", $"0-{cores - 1}", Program.Value, "solve", .. arguments, "--json", "--threads", $"{cores}"]);
}
