using PxFramework.Discretization;
using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Bounds;

/// <summary>Inputs for which a bracket is easily called guaranteed, or a mesh fine enough, when it is not.</summary>
public sealed class ProofTests
{
    private const string Slab = "'boundaries': { 'top': 'neumann', 'bottom': 'neumann' }";

    [Theory]
    [InlineData(0, """{ "certify": true }""")]
    [InlineData(2, """{ "certify": true }""")]
    [InlineData(0, """{ "adapt": { "tolerance": 0.01 } }""")]
    [InlineData(1, """{ "adapt": { "tolerance": 0.01 } }""")]
    public void A_heptagon_that_may_be_a_circle_stays_in_doubt_when_it_is_refined(int refinements, string settings)
    {
        using var solver = new Solver(Services());
        Mesh mesh = Heptagon();
        for (int level = 0; level < refinements; level++)
        {
            mesh = new UniformRefinement(mesh).Fine;
        }

        EnergyBounds bounds = solver.Solve(mesh, new Problem { P = 2, F = 1 }, new SolveOptions { Settings = settings }).Bounds;

        Assert.Contains("curve", Assert.Single(bounds.Reasons));
        Assert.True(settings.Contains("adapt") || bounds.Lower <= -Math.PI / 16, "The estimate must reach the disc's energy.");
    }

    [Fact]
    public void The_rim_of_a_region_counts_although_a_later_region_covers_it()
    {
        using var solver = new Solver(Services());
        Mesh disc = Mesh("'type': 'polygon', 'outline': [[-2, -2], [2, -2], [2, 2], [-2, 2]], 'size': 0.3");
        int[] all = [.. Enumerable.Range(0, disc.TriangleCount)];
        int[] wire = [.. all.Where(t => double.Hypot(disc.Barycentre(t).X, disc.Barycentre(t).Y) < 1)];
        var mesh = new Mesh(disc.X, disc.Y, disc.Triangles, regions: [new MeshRegion("wire", 1, wire), new MeshRegion("all", 2, all)]);
        var problem = new Problem { P = 2, Regions = { ["wire"] = new RegionData { F = 1 }, ["all"] = new RegionData { A = 1 } } };

        Assert.False(solver.Solve(mesh, problem, new SolveOptions { Settings = """{ "certify": true }""" }).Bounds.IsGuaranteed);
    }

    [Theory]
    [InlineData(100, 2000, 1e-198)]
    [InlineData(0.01, 1e-4, 1e198)]
    public void A_capacity_is_right_where_its_factor_is_out_of_range(double length, double difference, double capacity)
    {
        Solution solution = Converged(FormattableString.Invariant(
            $"'mesh': {{ 'type': 'rectangle', 'x': [0, {length}], 'cells': 4 }}, 'certify': true, ")
            + FormattableString.Invariant($"'problem': {{ 'p': 100, 'g': '{difference} * (x > 0)', {Slab} }}"));

        Bracket bracket = solution.Bounds.Brackets.Single(one => one.Name == "capacity");
        Assert.InRange(capacity, bracket.Lower, bracket.Upper);
        Near.Relative(capacity, bracket.Upper, 1e-6);
    }

    [Fact]
    public void An_energy_that_underflows_brackets_nothing_else()
    {
        Solution solution = Converged($"{Square(4)}, 'certify': true, 'problem': {{ 'p': 100, 'g': '1e-5 * x', {Slab} }}");

        Assert.Empty(solution.Bounds.Brackets);
        Assert.True(solution.Bounds.Upper > 0);
    }

    [Fact]
    public void A_fluid_that_only_the_mesh_keeps_at_rest_is_refined_until_it_flows()
    {
        // Between plates 1 apart, the flow rate is (1 − 3y/2 + y³/2) / 12 with y = 2 yield.
        Solution solution = Converged("'mesh': { 'type': 'rectangle', 'cells': [9, 2] }, 'adapt': { 'tolerance': 0.01 }, "
            + $"'problem': {{ 'p': 2, 'f': 1, 'law': {{ 'type': 'yield-stress', 'yield': 0.46 }}, {Slab} }}");

        Near.Relative((1 - 1.5 * 0.92 + 0.5 * Math.Pow(0.92, 3)) / 12, solution.Integral, 0.3);
    }

    [Fact]
    public void A_fluid_that_is_proved_at_rest_needs_no_finer_mesh()
    {
        Solution solution = Converged(
            $"{Square(8)}, 'adapt': true, 'problem': {{ 'p': 2, 'f': 1, 'law': {{ 'type': 'yield-stress', 'yield': 1 }} }}");

        Assert.Equal((0, 1), (solution.Max, solution.Adaptation.Count));
    }

    [Fact]
    public void A_source_that_the_first_mesh_misses_is_found()
    {
        Solution solution = Converged("'mesh': { 'type': 'rectangle', 'cells': 21 }, 'adapt': { 'tolerance': 0.05 }, "
            + "'problem': { 'p': 2, 'f': '(hypot(x - 0.5, y - 0.5) < 0.005) / (pi * 0.005^2)' }");

        // −(log (R / r) + 1/4) / 4π, where R = 0.5393 is the conformal radius of the square.
        Near.Relative(-(Math.Log(0.53935 / 0.005) + 0.25) / (4 * Math.PI), solution.Energy, 0.1);
    }

    [Fact]
    public void A_point_with_seven_digits_keeps_its_vertex_through_refinement()
    {
        Solution solution = Converged("'mesh': { 'type': 'rectangle', 'cells': 6 }, 'adapt': { 'tolerance': 0.02 }, "
            + "'problem': { 'p': 3, 'points': { 'pin': { 'at': [0.3333333, 0.3333333], 'value': 1 } } }");

        Near.Relative(1, solution.ValueAt(1.0 / 3, 1.0 / 3), 1e-9);
    }

    [Fact]
    public void Two_values_on_one_vertex_are_refused() => Refused(
        () => Solve($"{Square(4)}, 'problem': {{ 'p': 4, 'points': "
            + "{ 'a': { 'at': [0, 0], 'value': 1 }, 'b': { 'at': [1e-5, 0], 'value': 0 } } }"),
        "problem.points.a", "problem.points.b");

    [Fact]
    public void Guaranteed_bounds_that_cross_between_meshes_are_noticed()
    {
        var watch = new Adaptivity.BracketWatch();

        watch.Note(new EnergyBounds { Lower = 1, Upper = 3 });
        watch.Note(new EnergyBounds { Lower = 2, Upper = 4 });
        Assert.Null(watch.Contradiction);
        watch.Note(new EnergyBounds { Lower = 3.5, Upper = 3.6 });

        Assert.Contains("3.5", watch.Contradiction);
    }

    private static Mesh Heptagon() => new(
        [0, .. Enumerable.Range(0, 7).Select(i => double.CosPi(2.0 * i / 7))],
        [0, .. Enumerable.Range(0, 7).Select(i => double.SinPi(2.0 * i / 7))],
        [.. Enumerable.Range(0, 7).SelectMany(i => new[] { 0, 1 + i, 1 + (i + 1) % 7 })]);
}
