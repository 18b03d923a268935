using System.Text.Json;
using PxFramework.Cli.Terminal;

namespace PxFramework.Cli.Tests;

public sealed class BoundsTests
{
    private static readonly string Electrodes = Repository.PathOf("configs/electrodes.json");

    [Theory]
    [InlineData(0.123456, 0.123999, "between 0.12345 and 0.124")]
    [InlineData(-2.00049, -1.99951, "between -2.00049 and -1.99951")]
    [InlineData(-0.9876, 0.1234, "between -0.988 and 0.124")]
    [InlineData(double.NegativeInfinity, 1.0000001, "below 1.00001")]
    public void Printed_bounds_are_rounded_outwards(double lower, double upper, string text) =>
        Assert.Equal(text, Ranges.Text(lower, upper));

    [Fact]
    public void Converge_shows_the_bounds_closing_at_the_order_of_the_singularity()
    {
        JsonElement[] levels =
            [.. Px.Run("converge", Electrodes, "--levels", "3", "--set", "adapt=true", "--json", "--no-output")
            .Expect(0).Json.GetProperty("levels").EnumerateArray()];

        Assert.All(levels, level =>
            Assert.InRange(
                0.5, level.GetProperty("energyLower").GetDouble(), level.GetProperty("energyUpper").GetDouble()));
        Assert.Equal(1, levels[^1].GetProperty("orderEnergy").GetDouble(), 0.1);
    }

    [Fact]
    public void At_the_limit_on_vertices_it_exits_with_1_and_writes_the_last_mesh()
    {
        using var scratch = new Scratch();

        var result = Px.Run("solve", Electrodes, "--set", "adapt.maxVertices=1000", "--json", "--out", scratch.Folder)
            .Expect(1);

        Assert.InRange(result.Json.GetProperty("vertices").GetInt32(), 500, 1000);
        Assert.Equal(
            result.Json.GetProperty("vertices").GetInt32()
                + 1, File.ReadLines(Path.Combine(scratch.Folder, "solution.csv")).Count());
        Assert.Contains("mesh 2, ", result.Errors, StringComparison.Ordinal);
    }
}
