using Microsoft.Extensions.DependencyInjection;
using SamplePlugin;

namespace PxFramework.Plugins.Tests;

/// <summary>What the samples promise beyond their contracts.</summary>
public class SampleTests
{
    private const string Square = "'mesh': { 'type': 'rectangle', 'cells': 12 }";

    [Fact]
    public void Brent_counts_at_least_both_ends_of_each_bracket_and_the_same_on_any_number_of_threads()
    {
        const string Config =
            "'mesh': { 'type': 'rectangle', 'cells': 40 }, 'problem': { 'p': 3, 'f': 1 }, 'rootFinder': 'brent'";
        Solution solution = Solve(Config);

        long roots = (solution.Iterations - 1L) * solution.Mesh.TriangleCount;
        Assert.InRange(solution.Counts["rootFinder.evaluations"], 2 * roots, 50 * roots);
        Assert.Equal(solution.Counts, Solve(Config, threads: 2).Counts);
    }

    [Fact]
    public void Momentum_needs_fewer_iterations_than_the_plain_method_under_a_poor_penalty()
    {
        const string Config = $"{Square}, 'problem': {{ 'p': 3, 'f': 1 }}, 'penalty': {{ 'type': 'fixed', 'value': 10 }}";
        int Iterations(string accelerator) => Solve($"{Config}, 'accelerator': '{accelerator}'").Iterations;

        Assert.InRange(Iterations("momentum"), 1, Iterations("none") / 2);
    }

    [Fact]
    public void The_balanced_penalty_needs_fewer_iterations_than_a_fixed_one_in_large_units()
    {
        int Iterations(string penalty) =>
            Solve($"{Square}, 'problem': {{ 'p': 3, 'f': 1e4 }}, 'penalty': '{penalty}', 'accelerator': 'none'").Iterations;

        Assert.InRange(Iterations("balanced"), 1, Iterations("fixed") / 2);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 2)]
    [InlineData(1.5, 3.5)]
    public void Shepard_weights_by_the_inverse_square_of_the_distance(double x, double expected) =>
        Assert.Equal(expected, new ShepardData(new() { Points = [[0, 0, 1], [3, 0, 6]] }).At(x, 0), 1e-14);

    [Fact]
    public void An_obj_file_has_heights_and_counts_vertices_from_one()
    {
        var mesh = new Mesh([0, 1, 0], [0, 0, 0.5], [0, 1, 2]);
        var solution = new Solution(mesh, [7, 8, 9], null);

        Assert.Equal(
            "v 0 0 7\nv 1 0 8\nv 0 0.5 9\nf 1 2 3\n",
            Written(write => new ObjWriter().Write(new OutputContext(null, "", write, solution, "{}"))));
    }

    [Fact]
    public void A_markdown_table_has_every_kind_of_cell()
    {
        var table = new StudyTable(["name", "ok", "error"], [["|u|", true, 1.0 / 3], ["b", false, null]]);

        Assert.Equal(
            "| name | ok | error |\n| --- | --- | --- |\n| \\|u\\| | True | 0.333333 |\n| b | False |  |\n",
            Written(write => new MarkdownWriter().WriteStudy(new StudyContext(null, "", write, "sweep") { Table = table })));
    }

    private static string Written(Action<Action<string, Action<Stream>>> call)
    {
        using var stream = new MemoryStream();
        call((_, write) => write(stream));
        return System.Text.Encoding.UTF8.GetString(stream.ToArray()).ReplaceLineEndings("\n");
    }

    private static Solution Solve(string config, int threads = 1)
    {
        IServiceCollection services = Setup.Services();
        new Plugin().Register(services);
        Solution solution = Setup.Solve(config, threads, services: services);
        Assert.True(solution.Converged, solution.Reason);
        return solution;
    }
}
