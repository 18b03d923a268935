namespace PxFramework.Cli.Tests;

public sealed class StartupProfileTests : IDisposable
{
    private readonly Scratch scratch = new();

    [SkippableFact]
    public void A_run_keeps_one_list_and_gives_the_same_answer_with_it_whole_cut_short_or_absent()
    {
        Skip.If(Environment.ProcessorCount == 1, "One core keeps no list.");
        double energy = Solve(scratch.Folder).Expect(0)["energy"];
        string list = Assert.Single(Directory.GetFiles(scratch.Folder));

        Assert.Equal(energy, Solve(scratch.Folder).Expect(0)["energy"]);
        File.WriteAllBytes(list, File.ReadAllBytes(list)[..^5001]);
        Assert.Equal(energy, Solve(scratch.Folder).Expect(0)["energy"]);
        Assert.Equal(energy, Solve("off").Expect(0)["energy"]);
        Assert.Equal([list], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void A_run_that_is_refused_keeps_no_list()
    {
        Solve(scratch.Folder, "--set", "problem.p=0").Expect(2);

        Assert.Empty(Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_passed_over_in_silence() =>
        Assert.DoesNotContain("cache", Solve(Path.Combine(scratch.Write("file", ""), "cache")).Expect(0).Errors);

    public void Dispose() => scratch.Dispose();

    private static Command Solve(string cache, params string[] arguments) =>
        Command.Finish(Px.Start(null, ["solve", .. Px.Small, .. arguments, "--json", "--no-output"], ("PX_CACHE", cache)));
}
