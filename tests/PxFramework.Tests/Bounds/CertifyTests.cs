using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Bounds;

public sealed class CertifyTests
{
    private const string Slab = "'boundaries': { 'top': 'neumann', 'bottom': 'neumann' }";
    private const string Insulated =
        "'boundaries': { 'top': 'neumann', 'bottom': 'neumann', 'left': 'neumann', 'right': 'neumann' }";

    /// <summary>∫ u for −Δu = 1 on the unit square, from its Fourier series.</summary>
    private const double SquareIntegral = 0.0351442537387884;

    [Theory]
    [InlineData(1.05)]
    [InlineData(1.2)]
    [InlineData(2)]
    [InlineData(6)]
    [InlineData(100)]
    public void A_slab_is_bracketed_within_three_times_the_true_error(double p)
    {
        double q = p / (p - 1), exact = -2 * Math.Pow(0.5, q + 1) / (q * (q + 1));

        Solution solution = Certify($"'p': {p}, 'f': 1, {Slab}", cells: 64);

        Assert.True(solution.Bounds.IsGuaranteed);
        Assert.InRange(exact, solution.Bounds.Lower, solution.Bounds.Upper);
        Assert.InRange(solution.Bounds.Upper - solution.Bounds.Lower, 0, Math.Max(3, p) * (solution.Energy - exact));
        Near.Relative(solution.Bounds.Error, solution.Bounds.Shares.ToArray().Sum(), 1e-6);
    }

    [Theory]
    [InlineData("'p': 'if(x < 0.5, 1.5, 3)', 'f': 1")]
    [InlineData("'p': 2, 'a': 'if((x - 0.25) * (y - 0.5) > 0, 100, 1)', 'f': 'mod(floor(4 * x) + floor(4 * y), 2)'")]
    [InlineData("'p': 3, 'g': 'x * y + 2 * abs(x - 0.5)', 'c': 'max(sign(x - y), 0)'")]
    [InlineData("'p': 2, 'f': 1, 'law': { 'type': 'yield-stress', 'yield': 'if(0.25 < y <= 0.75, 0.1, 0)' }")]
    [InlineData("'p': 2, 'boundaries': { 'top': { 'type': 'robin', 'alpha': '1 + y', 'flux': '3 * ny' } }")]
    public void A_formula_that_the_mesh_holds_exactly_is_guaranteed(string problem) =>
        Assert.Empty(Certify(problem).Bounds.Reasons);

    [Theory]
    [InlineData("'p': 'if(x < 0.51, 1.5, 3)', 'f': 1", "problem.p")]
    [InlineData("'p': 2, 'f': 1, 'a': '1 + 1000 * (abs(x - 0.3137) < 1e-9)'", "problem.a")]
    [InlineData("'p': 2, 'f': 'floor(3 * x)'", "problem.f")]
    [InlineData("'p': 2, 'f': 1, 'c': 'x'", "problem.c")]
    [InlineData("'p': 2, 'g': 'sin(16 * pi * x)'", "problem.g")]
    [InlineData("'p': 2, 'boundaries': { 'top': { 'type': 'neumann', 'flux': 'x' } }", "top.flux")]
    [InlineData("'f': 1, 'law': { 'type': 'formula', 'flux': 't + t^3' }", "problem.law")]
    [InlineData("'f': 1, 'p': 2, 'law': { 'type': 'yield-stress', 'yield': '0.1 * x' }", "problem.law")]
    [InlineData("'g': 'x', 'law': { 'type': 'formula', 'flux': 'max(t, 2 * t - 1)' }", "problem.law")]
    public void Data_that_may_vary_within_a_cell_is_named_as_the_reason(string problem, string key)
    {
        EnergyBounds bounds = Certify(problem).Bounds;

        Assert.False(bounds.IsGuaranteed);
        Assert.Contains(key, Assert.Single(bounds.Reasons), StringComparison.Ordinal);
    }

    /// <summary>Each exact energy is a closed form of the problem in x alone, or of a harmonic function.</summary>
    [Theory]
    [InlineData("'p': 2, 'f': 'pi^2 * sin(pi * x)', " + Slab, -Math.PI * Math.PI / 4)]
    [InlineData("'p': 2, 'f': '500 * (abs(x - 0.53) < 0.001)', " + Slab, -(0.53 * 0.47 - 0.002 / 6) / 2)]
    [InlineData("'p': 2, 'a': 'if(abs(x - 0.53) < 0.01, 0.01, 1)', 'g': 'x', " + Slab, 0.5 / 2.98)]
    [InlineData("'p': 2, 'a': '1 / (1 + 9 * x^2)', 'g': 'x', " + Slab, 0.125)]
    [InlineData("'p': 2, 'g': 'x^2 - y^2'", 4.0 / 3)]
    [InlineData("'p': 2, 'g': 0, 'boundaries': { 'top': { 'type': 'neumann', 'flux': 'sin(pi * x)' } }",
        -0.99627207622 / (4 * Math.PI))]
    [InlineData("'p': 2, 'exact': 'sin(pi * x) * sin(pi * y)', 'manufacture': true", -Math.PI * Math.PI / 4)]
    [InlineData("'p': 2, 'exact': 'exp(-200 * ((x - 0.41)^2 + (y - 0.5)^2))', 'manufacture': true", -Math.PI / 2)]
    [InlineData("'p': 2, 'a': 'if(abs(x - 0.3) < 0.005, 1e-4, 1)', 'g': 'x', " + Slab, 0.5 / 100.99)]
    [InlineData("'g': 'x', 'law': { 'type': 'formula', 'flux': 't + (t > 0.45) + (t > 0.56)' }", 1.49)]
    public void Estimates_include_what_the_mesh_misses_of_the_data(string problem, double exact) =>
        Assert.All([3, 8, 40, 110], cells =>
        {
            EnergyBounds bounds = Certify(problem, cells).Bounds;
            Assert.InRange(exact, bounds.Lower, bounds.Upper);
        });

    [Theory]
    [InlineData("'p': 3, 'f': 1", -0.42313170839603487)]
    [InlineData("'p': 2, 'g': 'x'", Math.PI / 2)]
    [InlineData("'p': 2, 'f': 1, 'boundaries': { 'circle': { 'type': 'robin', 'alpha': 1, 'flux': 1 } }",
        -Math.PI * (1.0 / 16 + 2.25))]
    [InlineData("'p': 2, 'f': 1, 'c': 1, 'boundaries': { 'circle': 'neumann' }", -Math.PI / 2)]
    [InlineData("'p': 2, 'f': 1, 'g': 293", -Math.PI * (1.0 / 16 + 293))]
    [InlineData("'p': 2, 'boundaries': { 'circle': { 'type': 'dirichlet', 'value': 'nx' } }", Math.PI / 2)]
    public void Estimates_include_the_curved_boundary(string problem, double exact)
    {
        EnergyBounds bounds =
            Converged($"'mesh': {{ 'type': 'disc', 'size': 0.2 }}, 'problem': {{ {problem} }}, 'certify': true").Bounds;

        Assert.InRange(bounds.Error, 0, 2);
        Assert.Contains(bounds.Reasons, reason => reason.StartsWith("curved boundary", StringComparison.Ordinal));
        Assert.InRange(exact, bounds.Lower, bounds.Upper);
    }

    [Fact]
    public void A_polygon_that_looks_like_a_disc_is_guaranteed_only_if_it_is_meant()
    {
        Mesh disc = Mesh("'type': 'disc', 'size': 0.2");
        using var solver = new Solver(Services());
        EnergyBounds On(bool isMeant) => solver.Solve(
            new Mesh(disc.X, disc.Y, disc.Triangles) { HasExactShape = isMeant ? true : null },
            new Problem { P = 2, F = 1 },
            new SolveOptions { Settings = """{ "certify": true }""" }).Bounds;

        Assert.True(On(isMeant: true).IsGuaranteed);
        Assert.False(On(isMeant: false).IsGuaranteed);
        Assert.InRange(-Math.PI / 16, On(isMeant: false).Lower, On(isMeant: false).Upper);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(8)]
    public void A_coarse_circle_from_a_file_is_not_guaranteed(int sides)
    {
        int[] rim = [.. Enumerable.Range(0, sides)];
        var mesh = new Mesh(
            [.. rim.Select(i => double.CosPi(2.0 * i / sides)), 0],
            [.. rim.Select(i => double.SinPi(2.0 * i / sides)), 0],
            [.. rim.SelectMany(i => new[] { i, (i + 1) % sides, sides })]);
        using var solver = new Solver(Services());

        Solution solution = solver.Solve(mesh, new Problem { P = 2, F = 1 }, new SolveOptions { Settings = """{ "certify": true }""" });

        Assert.StartsWith("curved boundary", Assert.Single(solution.Bounds.Reasons), StringComparison.Ordinal);
    }

    [Fact]
    public void The_bounds_allow_for_the_rounding_of_large_boundary_values()
    {
        EnergyBounds bounds = Certify("'p': 2, 'g': '1e6 + 0.001 * x'").Bounds;

        Assert.InRange(0.5e-6, bounds.Lower, bounds.Upper);
    }

    [Fact]
    public void A_point_source_in_a_disc_has_a_finite_bracket_for_p_above_2()
    {
        // The flux is 1 / (2π r), so J = −∫ flux^(4/3) / (4/3).
        double exact = -0.75 * Math.Pow(2 * Math.PI, -1.0 / 3) * 1.5;

        EnergyBounds bounds = Converged("'mesh': { 'type': 'disc', 'size': 0.3 }, 'adapt': { 'tolerance': 3e-3 }, "
            + "'problem': { 'p': 4, 'points': { 'a': { 'at': [0, 0], 'source': 1 } } }").Bounds;

        Assert.InRange(exact, bounds.Lower, bounds.Upper);
    }

    [Theory]
    [InlineData("'p': 2, 'points': { 'well': { 'at': [0.3, 0.4], 'source': 1 } }", "no finite lower bound",
        "problem.points.well")]
    [InlineData("'p': 2, 'boundaries': { 'top': { 'type': 'dirichlet', 'value': 1 } }", "no finite upper bound",
        "jump by 1")]
    [InlineData("'p': 3, 'g': 'if(x < 0.3, 0, 2)'", "no finite upper bound", "jump by 2 at (0.3, ")]
    [InlineData("'p': 2, 'f': 1, 'points': { 'a': { 'at': [0.5, 0.5], 'value': 0 } }, " + Insulated,
        "no finite lower bound", "single points")]
    [InlineData("'p': 2, 'points': { 'a': { 'at': [0.5, 0.5], 'value': 0 }, 'b': { 'at': [0.5, 0.5], 'source': 1 } }",
        "lower", "points.b")]
    public void Where_there_is_no_finite_bound_it_says_why(string problem, string fault, string cause)
    {
        EnergyBounds bounds = Certify(problem).Bounds;

        Assert.Equal(double.PositiveInfinity, bounds.Upper - bounds.Lower);
        Assert.Equal(double.PositiveInfinity, bounds.Error);
        Assert.All([fault, cause], words => Assert.Contains(words, bounds.Reasons[0], StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("'p': 1.5, 'boundaries': { 'top': { 'type': 'dirichlet', 'value': 1 } }")]
    [InlineData("'p': 3, 'g': 'sqrt(x)^1.5 + tanh(300 * (y - 0.41))'")]
    [InlineData("'p': 2, 'boundaries': { 'top': { 'type': 'dirichlet', 'value': 'sin(3.14159 * x)' } }")]
    public void Boundary_values_of_finite_energy_are_not_called_infinite(string problem) =>
        Assert.True(double.IsFinite(Certify(problem).Bounds.Error));

    [Theory]
    [InlineData("'p': 2, 'f': 2, 'law': { 'type': 'yield-stress', 'yield': 0.6 }", 0)]
    [InlineData("'p': 3, 'g': '3 * x + 4 * y'", 125.0 / 3)]
    [InlineData("'p': 3, 'f': 6, 'c': 2, " + Insulated, -9)]
    [InlineData("'p': 2", 0)]
    public void An_exact_solution_has_a_bracket_of_rounding(string problem, double exact)
    {
        EnergyBounds bounds = Certify(problem).Bounds;

        Assert.True(bounds.IsGuaranteed);
        Assert.InRange(exact, bounds.Lower, bounds.Upper);
        Assert.InRange(bounds.Error, 0, 1e-9);
    }

    [Fact]
    public void Total_variation_has_a_guaranteed_bracket_although_its_flux_is_bounded()
    {
        // Each half moves by 2 / c towards the other, which leaves a jump of 0.8.
        double exact = 0.8 + 10 * 0.01 - 5;

        EnergyBounds bounds = Certify($"'p': 1, 'c': 20, 'f': 'if(x < 0.5, 20, 0)', {Insulated}", cells: 32).Bounds;

        Assert.True(bounds.IsGuaranteed);
        Assert.InRange(exact, bounds.Lower, bounds.Upper);
        Assert.InRange(bounds.Error, 0, 0.2);
    }

    [Theory]
    [InlineData("'p': 2, 'f': 3, 'a': 2", "integral", 1.5 * SquareIntegral)]
    [InlineData("'p': 2, 'f': -3, 'a': 2", "torsionConstant", 4 * SquareIntegral)]
    [InlineData("'p': 3, 'a': 5, 'g': '2 * x', " + Slab, "flow", 20)]
    [InlineData("'p': 3, 'a': 5, 'g': '2 * x', " + Slab, "capacity", 5)]
    [InlineData("'p': 2, 'f': 'pi^2 * sin(pi * x)', " + Slab, "work", Math.PI * Math.PI / 2)]
    public void Figures_that_follow_from_the_energy_are_bracketed_too(string problem, string name, double exact)
    {
        Bracket bracket = Certify(problem, cells: 32).Bounds.Brackets.Single(bracket => bracket.Name == name);

        Assert.InRange(exact, bracket.Lower, bracket.Upper);
        Near.Relative(bracket.Lower, bracket.Upper, 0.02);
    }

    [Theory]
    [InlineData("'p': 2, 'f': 1, 'g': 1")]
    [InlineData("'p': 'if(x < 0.5, 2, 3)', 'f': 1")]
    [InlineData("'p': 3, 'f': 1, 'c': 1")]
    [InlineData("'p': 2, 'f': 1, 'law': { 'type': 'yield-stress', 'yield': 0.1 }")]
    public void No_figure_is_bracketed_that_is_not_a_multiple_of_the_energy(string problem) =>
        Assert.Empty(Certify(problem).Bounds.Brackets);

    [Fact]
    public void Bounds_do_not_depend_on_the_thread_count_and_are_absent_unless_asked_for()
    {
        string config = $"{Square(70)}, 'problem': {{ 'p': '2 + x / 2', 'f': 1 }}";

        Assert.Null(Converged(config).Bounds);
        Assert.Equal(
            Converged($"{config}, 'certify': true").Bounds.Lower, Converged($"{config}, 'certify': true", threads: 3)
                .Bounds.Lower);
    }

    private static Solution Certify(string problem, int cells = 16) =>
        Converged($"'mesh': {{ 'type': 'rectangle', 'x': [0, 1], 'y': [0, 1], 'cells': {cells} }}, 'problem': "
            + $"{{ {problem} }}, 'certify': true");
}
