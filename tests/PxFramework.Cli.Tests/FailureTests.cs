using System.Diagnostics;

namespace PxFramework.Cli.Tests;

public sealed class FailureTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string[] Solve => ["solve", .. Px.Small, "--out", scratch["o"]];

    [SkippableTheory]
    [InlineData("-INT")]
    [InlineData("-TERM")]
    public void A_signal_writes_the_latest_iterate_as_not_converged(string signal)
    {
        // A test runner in the background inherits an ignored Ctrl-C, which env can undo.
        Skip.IfNot(OperatingSystem.IsLinux(), "It sends signals in the way of Linux.");
        Process px = Command.Start("env", ["--default-signal=INT", "dotnet", Px.Dll, .. Solve, .. Px.Endless]);
        Assert.Contains("iteration", px.StandardError.ReadLine());

        Command.Run("sh", "-c", $"kill {signal} {px.Id}; sleep 0.01; kill {signal} {px.Id}");

        Assert.Contains("NOT CONVERGED: the run was interrupted", Command.Finish(px).Expect(130).Output);
        Assert.Contains("\"converged\": false", File.ReadAllText(scratch["o/summary.json"]));
        Assert.Equal(170, File.ReadAllLines(scratch["o/solution.csv"]).Length);
    }

    [Theory]
    [InlineData("if(x <= 0, 1.2, 4)")]
    [InlineData("50")]
    public void A_run_that_ran_out_of_iterations_resumes_from_its_saved_solution(string p)
    {
        string[] problem = [.. Px.Small, "--set", $"problem.p={p}"];
        Command whole = Px.Solve(problem);
        Px.Run(["solve", .. problem, "--out", scratch["o"], "--set", $"maxIterations={whole["iterations"] - 3}", "--set", "output=csv"]).Expect(1);

        Command resumed = Px.Solve([.. problem, "--set", $"initialGuess={scratch["o"]}"]).Expect(0);

        Near.Relative(whole["max"], resumed["max"], 1e-6);
        Assert.InRange(resumed["iterations"], 2, 0.7 * whole["iterations"]);
    }

    [Theory]
    [InlineData("x,y,u\n0,0,0\n", "at least three points")]
    [InlineData("x,y,u\n0,0,0\n1,1,0\n2,2,0\n", "one line")]
    [InlineData("x,y,u\n-2,-1,NaN\n", "line 2 is not three finite numbers")]
    public void A_guess_that_cannot_be_interpolated_is_refused(string text, string words) =>
        Px.Solve([.. Px.Small, "--set", $"initialGuess={scratch.Write("guess.csv", text)}"]).Expect(2, "guess.csv", words);

    [Theory]
    [InlineData("csv")]
    [InlineData("vtu")]
    public void A_guess_may_come_from_another_mesh(string writer)
    {
        Px.Run([.. Solve, "--set", "mesh.cells=7", "--set", $"output={writer}"]).Expect(0);

        Command guessed = Px.Solve([.. Px.Small, "--set", $"initialGuess={scratch["o"]}"]).Expect(0);

        Near.Relative(Px.Solve(Px.Small)["max"], guessed["max"], 1e-6);
    }

    [SkippableFact]
    public void Inputs_are_never_overwritten_even_through_a_link()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need special rights on Windows.");
        Px.Run(Solve).Expect(0);
        Directory.CreateSymbolicLink(scratch["link"], scratch["o"]);
        File.Copy(Px.Small[0], scratch["o/summary.json"], overwrite: true);
        Dictionary<string, byte[]> before = Contents();

        Assert.Empty(Px.Run([.. Solve, "--set", $"initialGuess={scratch["link"]}"]).Expect(2, "solution.csv is an input", "--out").Output);
        Px.Run("solve", scratch["o/summary.json"], "--out", scratch["link"]).Expect(2, "summary.json is an input");

        Assert.Equal(before, Contents());
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_reported_before_the_solve() =>
        Assert.DoesNotContain(
            "iteration", Px.Run(["solve", .. Px.Small, "--out", Path.Combine(scratch.Write("file", ""), "o")]).Expect(2, "cannot be written").Errors);

    [Theory]
    [InlineData("throw new System.IO.IOException(\"No space left on device\")", 3)]
    [InlineData("System.Diagnostics.Process.GetCurrentProcess().Kill()", null)]
    public void A_full_disk_or_a_kill_while_writing_leaves_the_earlier_results_whole(string failure, int? exitCode)
    {
        Px.Run(Solve).Expect(0);
        Dictionary<string, byte[]> before = Contents();
        Dlls.Plugin(scratch["mine/Bad.dll"], "IOutputWriter", "bad", $$"""public void Write(OutputContext c) => c.WriteFile("solution.vtu", s => { s.WriteByte(1); s.Flush(); {{failure}}; });""");

        Command run = Px.Run([.. Solve, "--set", "problem.f=2", "--plugins", scratch["mine"], "--set", """output=["csv", "bad"]"""]);

        Assert.All(before, file => Assert.Equal(file.Value, File.ReadAllBytes(file.Key)));
        Assert.Equal(exitCode == 3, File.Exists(scratch["o/partial-solution.csv"]));
        Assert.Equal(exitCode == 3, run.Errors.Contains("Make room"));
    }

    [SkippableFact]
    public void A_file_that_is_too_large_leaves_the_earlier_results_whole()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "It limits the size of files in the way of Linux.");
        Px.Run(Solve).Expect(0);
        Dictionary<string, byte[]> before = Contents();

        // The runtime keeps its code in a large file, unless it is told not to.
        const string Limited = "trap '' XFSZ; ulimit -f 16; DOTNET_EnableWriteXorExecute=0 PX_CACHE=off exec dotnet \"$@\"";
        Command.Finish(Command.Start("sh", ["-c", Limited, "sh", Px.Dll, .. Solve, "--set", "problem.f=2"]))
            .Expect(3, "File too large", "partial-summary.json");

        Assert.All(before, file => Assert.Equal(file.Value, File.ReadAllBytes(file.Key)));
    }

    [Theory]
    [InlineData("mesh.cells=1000", "mesh.cells")]
    [InlineData("mesh.refine=7", "mesh.refine")]
    public void A_mesh_that_plainly_exceeds_a_memory_cap_is_refused(string assignment, string key) =>
        Command.Finish(Px.Start(null, [.. Solve, "--set", assignment], ("DOTNET_GCHeapHardLimit", "10000000"))).Expect(2, key, "0.27 GB of memory");

    [Fact]
    public void Files_of_an_earlier_run_and_unused_parameters_are_pointed_out()
    {
        Px.Run([.. Solve, "--set", "output=[csv, vtu]"]).Expect(0);

        Px.Run([.. Solve, "--set", "output=csv", "--set", "parameters.qq=2"]).Expect(0, "warning: solution.vtu in", "parameters.qq is not used");
    }

    [Fact]
    public void Deep_nesting_in_a_configuration_is_refused() =>
        Px.Solve(scratch.Write("deep.json", "{ \"mesh\": " + new string('[', 100_000))).Expect(2, "deep.json", "limit of 32 levels");

    public void Dispose() => scratch.Dispose();

    private Dictionary<string, byte[]> Contents() => Directory.GetFiles(scratch["o"]).Order().ToDictionary(file => file, File.ReadAllBytes);
}
