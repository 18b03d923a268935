using System.Text.Json;

namespace PxFramework.Cli.Tests;

public sealed class StudyTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void Converge_finds_the_orders_of_P1_elements()
    {
        JsonElement[] levels = Converge("--levels", "3");

        Assert.Equal([81, 289, 1089], levels.Select(level => level.GetProperty("vertices").GetInt32()));
        Assert.False(levels[0].TryGetProperty("orderL2", out _));
        Near.Everywhere([2, 1, 2, 2], [.. new[] { "L2", "H1", "Lp", "Max" }.Select(norm => levels[2].GetProperty($"order{norm}").GetDouble())], 0.02);
        Assert.Equal(["converge.csv", "converge.json", "converge.png"], Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Without_an_exact_solution_errors_are_against_the_finest_level()
    {
        (JsonElement[] exact, JsonElement[] finest) = (Converge("--levels", "2"), Converge("--levels", "5", "--set", "problem.exact=null"));

        Assert.All(["errorL2", "errorH1"], key => Near.Relative(exact[1].GetProperty(key).GetDouble(), finest[1].GetProperty(key).GetDouble(), 0.03));
        Assert.Equal(JsonValueKind.Null, finest[4].GetProperty("errorL2").ValueKind);
    }

    [Theory]
    [InlineData("levels is 1", "converge", "--levels", "1")]
    [InlineData("13 levels gives", "converge", "--levels", "13")]
    [InlineData("key.path=v1,v2", "sweep", "--vary", "problem.p")]
    [InlineData("problem.q is not a known key", "sweep", "--vary", "problem.q=1,2")]
    public void A_study_that_cannot_be_done_is_refused(string words, string command, params string[] arguments) =>
        Px.Run([command, .. Px.Small, .. arguments, "--no-output"]).Expect(2, words);

    [Fact]
    public void A_sweep_solves_each_value_and_goes_on_after_one_that_fails()
    {
        Command run = Px.Run(["sweep", .. Px.Small, "--vary", "problem.p=3,0.5,if(x <= 0, 1.2, 4)", "--json", "--out", scratch.Folder])
            .Expect(2, "p = 0.5", "1 or greater");

        JsonElement[] runs = [.. run.Json.GetProperty("runs").EnumerateArray()];
        Assert.Equal([true, false, true], runs.Select(one => one.GetProperty("converged").GetBoolean()));
        Near.Relative(Px.Solve(Px.Small)["energy"], runs[2].GetProperty("energy").GetDouble(), 1e-10);
        Assert.StartsWith("\"if(x <= 0, 1.2, 4)\",true,", File.ReadAllLines(scratch["sweep.csv"])[3]);
        Assert.True(File.Exists(scratch["sweep.png"]));
    }

    [Fact]
    public void Compare_draws_its_picture()
    {
        Px.Run(["compare", .. Px.Small, "--out", scratch.Folder]).Expect(0);

        using var picture = SkiaSharp.SKBitmap.Decode(scratch["compare.png"]);
        Assert.Contains(new SkiaSharp.SKColor(0xD5, 0x5E, 0x00), picture.Pixels);
    }

    public void Dispose() => scratch.Dispose();

    private JsonElement[] Converge(params string[] arguments) =>
        [.. Px.Run(["converge", "configs/example3.json", "--set", "mesh.cells=8", .. arguments, "--json", "--out", scratch.Folder])
            .Expect(0).Json.GetProperty("levels").EnumerateArray()];
}
