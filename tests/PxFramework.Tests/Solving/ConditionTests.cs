using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

public sealed class ConditionTests : IDisposable
{
    private const string Insulated = "'top': 'neumann', 'bottom': 'neumann'";
    private const string Closed = $"'boundaries': {{ {Insulated}, 'left': 'neumann', 'right': 'neumann' }}";

    private readonly Solver solver = new(Services());

    [Theory]
    [InlineData(0, 2, 1)]
    [InlineData(6, 8, 1)]
    public void A_condition_on_an_interior_curve_is_a_source_and_a_sink_along_it(double alpha, double source, double peak)
    {
        // With p = 3, the tent u = 1 − |x| takes a flux of 1 from each side.
        Solution solution =
            Solved(With(("line", Line((x, _) => x == 0))), new() { P = 3 }, ("line", BoundaryCondition.Robin(alpha, source)));

        Near.Everywhere([.. solution.Mesh.XArray.Select(x => peak * (1 - Math.Abs(x)))], solution.Values, 1e-6);
        Near.Relative(4, solution.BoundaryFluxes["line"], 1e-6);
    }

    [Fact]
    public void A_group_that_is_partly_interior_takes_its_flux_on_both_parts()
    {
        Solution solution =
            Solved(With(("both", Line((x, _) => x is 0 or 1))), new() { P = 2 }, ("both", BoundaryCondition.Neumann(1)));

        Near.Relative(3, solution.Max, 1e-6);
    }

    [Fact]
    public void The_flux_across_an_interior_curve_is_the_load_on_one_side_of_it()
    {
        Mesh mesh = With(("line", Line((x, _) => x == 0.5)), ("box", Line((x, y) => Math.Max(Math.Abs(x), Math.Abs(y)) == 0.5)));
        var problem = new Problem { P = new((x, y) => 3 + x * y), F = new((x, y) => x > 0.5 ? 3 + y : 1) };

        Solution solution = Solved(mesh, problem, ("right", BoundaryCondition.Neumann(0)), ("top", BoundaryCondition.Neumann(1)));

        // Beyond the line lie ∫ f = 3, and half a unit of the top's flux. The box holds ∫ f = 1.
        Near.Relative(3.5, solution.InteriorFluxes["line"], 1e-8);
        Near.Relative(-1, solution.InteriorFluxes["box"], 1e-8);
        Assert.DoesNotContain("line", solution.BoundaryFluxes.Keys);
    }

    [Theory]
    [InlineData(1.2)]
    [InlineData(3)]
    [InlineData(30)]
    public void With_only_flux_conditions_the_solution_has_a_mean_of_zero(double p)
    {
        Solution solution =
            Converged(FormattableString.Invariant($"{Square(8)}, 'problem': {{ 'p': {p}, 'f': 'sign(x)', {Closed} }}"));

        // The flux in cell k from the wall is h (k + 1/2), to within what the corners of the grid add.
        Near.Relative(Enumerable.Range(0, 4).Sum(k => Math.Pow((k + 0.5) / 4, 1 / (p - 1)) / 4), solution.ValueAt(1, 0), 0.03);
        Assert.Equal(0, solution.Integral, 1e-12);
        Assert.Empty(solution.Warnings);
    }

    [Theory]
    [InlineData("'f': 1, 'boundaries': { 'circle': { 'type': 'neumann', 'flux': -0.5 } }")]
    [InlineData("'f': 'x^2 + y^2 - 0.5', 'boundaries': { 'circle': 'neumann' }")]
    [InlineData("'f': 'x > 0.123 ? 1 : x < -0.123 ? -1 : 0', 'boundaries': { 'circle': 'neumann' }")]
    public void A_load_that_balances_on_the_true_domain_is_accepted(string load) =>
        Assert.Equal(0, Converged($"'mesh': {{ 'type': 'disc', 'size': 0.15 }}, 'problem': {{ 'p': 3, {load} }}").Integral, 1e-12);

    [Theory]
    [InlineData("1", "add up to 4")]
    [InlineData("x^3 + 0.001", "add up to 0.004")]
    public void A_load_that_does_not_balance_is_refused_with_its_imbalance(string f, string words) =>
        Refused(() => Solve($"{Square(16)}, 'problem': {{ 'p': 3, 'f': '{f}', {Closed} }}"), "problem.f", words);

    [Fact]
    public void A_point_source_between_the_vertices_gives_the_fundamental_solution()
    {
        // For p = 4 the flux 1 / (2π ρ) gives u = −(3/2) (2π)^(−1/3) ρ^(2/3).
        const string Exact = "-1.5 * (2 * pi)^(-1/3) * hypot(x - 0.013, y - 0.007)^(2/3)";
        Solution solution = Converged($"{Square(64)}, 'problem': {{ 'p': 4, 'g': '{Exact}', 'points': {{ 'well': "
            + $"{{ 'at': [0.013, 0.007], 'source': 1 }} }} }}");

        Near.Relative(
            -1.5 * Math.Pow(Math.Tau, -1.0 / 3) * Math.Pow(double.Hypot(0.487, 0.007), 2.0 / 3), solution.ValueAt(0.5, 0), 2e-3);
        Near.Relative(1, solution.Load, 1e-12);
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void A_point_value_takes_up_the_whole_load_and_warns_for_small_p()
    {
        Solution solution = Converged(
            $"{Square(8)}, 'problem': {{ 'p': 2, 'f': 1, {Closed}, 'points': {{ 'pin': {{ 'at': [0.25, 0], 'value': 7 }} }} }}");

        Assert.Equal(7, solution.Min);
        Near.Relative(-4, solution.BoundaryFluxes["pin"], 1e-8);
        Assert.Contains(solution.Warnings, warning => warning.Contains("problem.points.pin"));
    }

    [Theory]
    [InlineData("'at': [0.3, 0], 'value': 1", "needs a vertex", "(0.25, 0)")]
    [InlineData("'at': [3, 0], 'source': 1", "outside the domain")]
    [InlineData("'at': [0, 0]", "either a source or a value")]
    [InlineData("'source': 1", "pin.at is missing")]
    public void A_mistake_in_a_point_is_refused(string point, params string[] words) =>
        Refused(() => Solve($"{Square(8)}, 'problem': {{ 'p': 3, 'points': {{ 'pin': {{ {point} }} }} }}"), words);

    [Fact]
    public void The_normal_points_outwards_on_a_hole_too()
    {
        const string Flux = "{ 'type': 'neumann', 'flux': '5 * (3 * nx + 4 * ny)' }";
        Solution solution = Converged($$"""
            'mesh': { 'type': 'polygon', 'outline': [[0, 0], [3, 0], [0, 3]], 'holes': [{ 'outline': [[0.5, 0.5], [1, 0.6], [0.7, 1]] }], 'size': 0.3 },
            'problem': { 'p': 3, 'g': '3 * x + 4 * y', 'exact': '3 * x + 4 * y', 'boundaries': { 'hole1': {{Flux}} } }
            """);

        Assert.InRange(solution.Errors.Max, 0, 1e-5);
        Refused(() => Solve($"{Square(2)}, 'problem': {{ 'p': 3, 'f': 'nx' }}"), "only a boundary");
    }

    [Theory]
    [InlineData("'top': 'neumann', 'right': { 'type': 'robin', 'alpha': '2 + y' }, 'left': 'dirichlet'", 1)]
    [InlineData($"{Insulated}, 'left': 'neumann', 'right': 'neumann'", 0)]
    public void A_manufactured_solution_is_reached_with_order_2(string conditions, int reaction)
    {
        Solution On(int cells) => Converged(
            $"{Square(cells)}, 'problem': {{ 'p': '2.5 + x * y', 'c': {reaction}, 'exact': 'exp(x / 2) * (2 + y)', "
            + $"'manufacture': true, 'boundaries': {{ {conditions} }} }}");
        (Solution coarse, Solution fine) = (On(16), On(32));

        Assert.Equal(2, Math.Log2(coarse.Errors.L2 / fine.Errors.L2), 0.1);
        Assert.Equal(-fine.Load, fine.BoundaryFluxes.Values.Sum(), 1e-8);
    }

    [Theory]
    [InlineData("'f': 'exp(-((x - 0.013)^2 + y^2) / 0.004^2)'", "problem.f")]
    [InlineData("'f': '1 + if(hypot(x - 0.31, y - 0.2) < 0.012, 1e4, 0)'", "problem.f")]
    [InlineData("'f': 1, 'a': 'abs(x - 0.305) < 0.004 ? 1e-4 : 1'", "problem.a")]
    [InlineData("'boundaries': { 'top': { 'type': 'neumann', 'flux': 'abs(x - 0.05) < 0.005' } }", "top.flux")]
    [InlineData("'f': 'x < 0.513 ? sin(9 * y) : -1', 'a': 'hypot(x, y) < 0.4 ? 100 : 1 + x^2'", null)]
    [InlineData("'f': 'hypot(x, y) < 0.3', 'a': 'x + 1', 'c': 'exp(9 * x)'", null)]
    public void Data_that_the_mesh_misses_gets_a_warning_and_an_ordinary_jump_none(string data, string? key)
    {
        IReadOnlyList<string> warnings = Converged($"{Square(20)}, 'problem': {{ 'p': 2, {data} }}").Warnings;

        Assert.Equal(key is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains(key!, warning));
    }

    [Fact]
    public void An_axisymmetric_problem_is_a_plane_one_with_the_weight_x()
    {
        // A ball with p = 3 and f = 3 has the flux ρ, so u = (2/3) (1 − ρ^1.5).
        const string Exact = "2 / 3 * (1 - hypot(x, y)^1.5)";
        Solution solution = Converged(
            $"'mesh': {{ 'type': 'rectangle', 'cells': 32 }}, 'problem': {{ 'p': 3, 'a': 'x', 'f': '3 * x', 'g': "
            + $"'{Exact}', 'exact': '{Exact}', 'boundaries': {{ 'left': 'neumann', 'bottom': 'neumann' }} }}");

        Assert.InRange(solution.Errors.L2, 0, 3e-4);
    }

    public void Dispose() => solver.Dispose();

    private static Mesh Grid() => Mesh("'type': 'rectangle', 'x': [-1, 1], 'y': [-1, 1], 'cells': 8");

    /// <summary>The grid's horizontal and vertical edges that have both ends on a line, in either direction.</summary>
    private static int[] Line(Func<double, double, bool> isOn)
    {
        Mesh grid = Grid();
        return [.. Enumerable.Range(0, grid.Corners.Length)
            .Select(i => (From: grid.Corners[i], To: grid.Corners[PxFramework.Mesh.NextCorner(i)]))
            .Where(edge => grid.Distance(edge.From, edge.To) == 0.25 && isOn(grid.X[edge.From], grid.Y[edge.From])
                && isOn(grid.X[edge.To], grid.Y[edge.To]))
            .DistinctBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)))
                .SelectMany(edge => new[] { edge.From, edge.To })];
    }

    private static Mesh With(params (string Name, int[] Edges)[] curves)
    {
        Mesh grid = Grid();
        return new Mesh(grid.X, grid.Y, grid.Triangles,
            [.. grid.Boundaries, .. curves.Select(curve => new MeshBoundary(curve.Name, null, curve.Edges))]);
    }

    private Solution Solved(Mesh mesh, Problem problem, params (string Name, BoundaryCondition Condition)[] conditions)
    {
        problem.Boundaries["top"] = problem.Boundaries["bottom"] = BoundaryCondition.Neumann(0);
        Array.ForEach(conditions, entry => problem.Boundaries[entry.Name] = entry.Condition);
        Solution solution = solver.Solve(mesh, problem);
        Assert.True(solution.Converged, solution.Reason);
        return solution;
    }
}
