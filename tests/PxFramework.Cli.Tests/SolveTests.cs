using System.Globalization;

namespace PxFramework.Cli.Tests;

public class SolveTests
{
    // Energies are from a separate SciPy solver, which agrees with FEniCSx.
    [Theory]
    [InlineData("example1", 0.0326689466436)]
    [InlineData("example2", -0.000146224010487)]
    [InlineData("example3", 59.215123413)]
    [InlineData("example4-p1.15", -0.000917279451817)]
    [InlineData("example4", -0.752047547139)]
    [InlineData("example4-p50", -1.28416717696)]
    [InlineData("example5", -0.856246588894)]
    public void The_papers_examples_have_their_reference_energies(string name, double energy) =>
        Near.Relative(energy, Px.Solve($"configs/{name}.json").Expect(0)["energy"], 1e-8);

    [Fact]
    public void The_published_method_reproduces_the_error_printed_for_example_3()
    {
        Command run = Px.Solve("configs/example3.json", "configs/paper-method.json", "--set", "stopping.tolerance=1e-9").Expect(0);

        Assert.Equal(1, run["factorizations"]);
        Assert.Equal(1.5e-5, run["errorMax"], 0.05e-5);
    }

    [Fact]
    public void Results_go_to_a_folder_named_after_the_configuration()
    {
        using var scratch = new Scratch();

        Command run = Px.In(scratch, ["solve", .. Px.Small]).Expect(0, "iteration 2");

        Assert.StartsWith("Converged", run.Output);
        var summary = new Command(0, File.ReadAllText(scratch["out/example5/summary.json"]), "");
        string[] solution = File.ReadAllLines(scratch["out/example5/solution.csv"]), history = File.ReadAllLines(scratch["out/example5/history.csv"]);
        Assert.Equal(("x,y,u", "-2,-1,0", 170), (solution[0], solution[1], solution.Length));
        Assert.Equal(summary["max"], solution.Skip(1).Max(row => double.Parse(row.Split(',')[2], CultureInfo.InvariantCulture)));
        Assert.Equal(summary["iterations"], history.Length - 1);
    }

    [Fact]
    public void The_summary_has_the_documented_keys() => Assert.Empty(
        "formatVersion converged reason iterations factorizations vertices triangles area energy dualityGap min max integral seconds config errorMax errorL2 errorH1 errorLp"
            .Split(' ').Except(Px.Solve([.. Px.Small, "--set", "problem.exact=0"]).Json.EnumerateObject().Select(key => key.Name)));

    [Fact]
    public void Not_converging_exits_with_1_and_says_why() =>
        Assert.False(Px.Solve([.. Px.Small, "--set", "maxIterations=2"]).Expect(1, "maxIterations").Json.GetProperty("converged").GetBoolean());

    [Theory]
    [InlineData("absent.json", "absent.json")]
    [InlineData("Did you mean '--threads'", "--thread", "2")]
    [InlineData("--threads is 0", "--threads", "0")]
    [InlineData("key.path=value", "--set", "p")]
    [InlineData("problem.p is 0.5", "--set", "problem.p=0.5")]
    public void Bad_input_exits_with_2_and_prints_no_result(string words, params string[] arguments) =>
        Assert.Empty(Px.Solve([.. Px.Small, .. arguments]).Expect(2, words).Output);

    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX2")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public void Narrower_SIMD_gives_the_same_solution(string feature)
    {
        Command narrow = Command.Finish(Px.Start(null, ["solve", .. Px.Small, "--json", "--no-output"], (feature, "0"))).Expect(0);

        Near.Relative(Px.Solve(Px.Small)["integral"], narrow["integral"], 1e-7);
    }
}
