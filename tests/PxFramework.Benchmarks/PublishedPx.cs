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

    /// <summary>The whole process is held to that many cores, so that the runtime's own threads count too.</summary>
    public static Measurement Solve(int cores, int runs, string config, params string[] assignments) => Measurement.Best(
        runs,
        run => run.Wall,
        ["taskset", "-c", $"0-{cores - 1}", Program.Value, "solve", config, "--json",
            "--no-output", "--threads", $"{cores}", .. assignments.SelectMany(one => new[] { "--set", one })]);
}
