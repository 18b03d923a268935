using System.Diagnostics;

namespace PxFramework.Cli.Tests;

/// <summary>The built px, run as a user runs it.</summary>
internal static class Px
{
    public static readonly string[] Small = [Repository.PathOf("configs", "example5.json"), "--set", "mesh.cells=12"];

    /// <summary>Settings under which a run goes on for minutes.</summary>
    public static readonly string[] Endless =
        ["--set", "problem.p=1.02", "--set", "penalty=fixed", "--set", "accelerator=none", "--set",
            "stopping=duality-gap", "--set", "stopping.tolerance=1e-300", "--set", "maxIterations=10000000"];

    public static readonly string Dll = Path.Combine(BuildFolder("src", "PxFramework.Cli"), "px.dll");

    /// <summary>Where a project is built in the tests' own configuration.</summary>
    public static string BuildFolder(params string[] project) =>
        Repository.PathOf([.. project, Path.GetRelativePath(Repository.PathOf("tests", "PxFramework.Cli.Tests"), AppContext.BaseDirectory)]);

    public static Process Start(string folder, string[] arguments, params (string, string)[] environment) =>
        Command.Start("dotnet", [Dll, .. arguments], folder,
            [("PX_CACHE", Path.Combine(AppContext.BaseDirectory, "cache")), .. environment]);

    public static Command In(Scratch scratch, params string[] arguments) => Command.Finish(Start(scratch.Folder, arguments));

    public static Command Run(params string[] arguments) => Command.Finish(Start(null, arguments));

    public static Command Solve(params string[] arguments) => Run(["solve", .. arguments, "--json", "--no-output"]);
}
