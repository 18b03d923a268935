using System.Text.Json.Nodes;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Tests;

/// <summary>Settings that come through an IConfiguration, or from a program's own container.</summary>
public sealed class ConfigurationSourceTests
{
    public static TheoryData<string, string, string> Overrides => new()
    {
        { "linearSolver=cg", "linearSolver:type=cholesky", """{"linearSolver":{"type":"cholesky"}}""" },
        { "linearSolver:type=cg;linearSolver:tolerance=0.1", "linearSolver=cholesky", """{"linearSolver":{"type":"cholesky"}}""" },
        { "adapt:tolerance=0.01", "adapt=false", """{"adapt":false}""" },
        { "adapt=false", "adapt:tolerance=0.01", """{"adapt":{"tolerance":0.01}}""" },
        { "output:0=csv;output:1=vtu", "output=", """{"output":[]}""" },
        { "output:0=csv;output:1=vtu", "output=html", """{"output":{"type":"html"}}""" },
        { "mesh:cells:0=4;mesh:cells:1=4", "mesh:cells=8", """{"mesh":{"cells":8}}""" },
    };

    [Theory]
    [MemberData(nameof(Overrides))]
    [InlineData("data:k=k.csv", "data:k:column=3", """{"data":{"k":{"path":"k.csv","column":3}}}""")]
    [InlineData("compare:0:seed=1", "compare:1:seed=2", """{"compare":{"0":{"seed":1},"1":{"seed":2}}}""")]
    public void The_later_provider_wins(string earlier, string later, string expected) =>
        Assert.Equal(expected, Compact(Config.From(Providers("", earlier, later))));

    [Theory]
    [MemberData(nameof(Overrides))]
    public void A_contradiction_in_a_bare_section_is_refused(string earlier, string later, string expected)
    {
        IConfiguration section = Providers("Px:", earlier, later).GetSection("Px");

        Setup.Refused(() => Config.From(section), $"Px:{expected.Split('"')[1]}", "same form");
    }

    [Fact]
    public void A_container_tells_the_order_of_its_providers()
    {
        IConfiguration root = Providers("Px:", "adapt:tolerance=0.01", "adapt=false");
        using ServiceProvider provider = Setup.Services().AddSingleton(root).AddSolver(root.GetSection("Px"))
            .BuildServiceProvider();

        Solution solution = provider.GetRequiredService<Solver>()
            .Solve(Setup.Mesh("'type': 'rectangle', 'cells': 4"), new Problem { P = 2, F = 1 });

        Assert.Null(solution.Bounds);
    }

    [Fact]
    public void Adapt_without_a_value_is_refused_as_it_may_mean_either()
    {
        IConfiguration root = new ConfigurationBuilder().AddInMemoryCollection([new("adapt", null)]).Build();

        Setup.Refused(() => Config.From(root), "adapt", "false or true");
    }

    [Theory]
    [InlineData("""{"adapt":{}}""", """{"adapt":true}""")]
    [InlineData("""{"adapt":null}""", """{"adapt":false}""")]
    [InlineData("""{"certify":null,"compare":{"a":{}},"output":[]}""", """{"certify":null,"compare":{"a":{}},"output":[]}""")]
    public void Empty_settings_keep_their_meaning_there_and_back(string json, string expected) =>
        Assert.Equal(expected, Compact(Config.From(Config.Parse(json).ToConfiguration())));

    [Fact]
    public void The_fields_of_an_object_are_settings_too() =>
        Assert.Equal("""{"maxIterations":7}""", Compact(Config.From(new WithField())));

    [Fact]
    public void A_programs_singletons_stay_its_own_when_settings_load_more_plugins()
    {
        using ServiceProvider provider = Setup.Services().AddSingleton(_ => new List<int>())
            .AddComponent<IStoppingCriterion, Noting>("noting", "Gives up.").AddSolver().BuildServiceProvider();
        Config config = Config.Parse("""{ "stopping": "noting" }""")
            .WithPlugins(typeof(Plugins.Pictures.PicturesPlugin).Assembly.Location);

        provider.GetRequiredService<Solver>().Solve(
            Setup.Mesh("'type': 'rectangle', 'cells': 4"), new Problem { P = 4, F = 1 }, new SolveOptions { Config = config });

        Assert.Equal([1], provider.GetRequiredService<List<int>>());
    }

    private static string Compact(Config config) => JsonNode.Parse(config.ToString()).ToJsonString();

    private static IConfigurationRoot Providers(string prefix, params string[] providers)
    {
        var builder = new ConfigurationBuilder();
        foreach (string provider in providers)
        {
            builder.AddInMemoryCollection(
                provider.Split(';').Select(pair => pair.Split('=')).ToDictionary(pair => prefix + pair[0], pair => pair[1]));
        }

        return builder.Build();
    }

    private sealed class WithField
    {
        public int MaxIterations = 7;
    }

    private sealed class Noting(List<int> seen) : IStoppingCriterion
    {
        public StopDecision Check(IterationState state)
        {
            seen.Add(state.Iteration);
            return StopDecision.GiveUp("it is time");
        }
    }
}
