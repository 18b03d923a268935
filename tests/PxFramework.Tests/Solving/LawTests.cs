using CsCheck;
using static System.FormattableString;
using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

public class LawTests
{
    private const int Cells = 20;
    private const string Channel = "'mesh': { 'type': 'rectangle', 'cells': [20, 2] }";
    private const string Insulated = "'top': { 'type': 'neumann' }, 'bottom': { 'type': 'neumann' }";

    private static readonly (string Keys, Func<double, double> Flux)[] Laws =
    [
        ("'p': 1.5, 'law': { 'type': 'yield-stress', 'yield': 0.4 }", t => 0.4 + Math.Sqrt(t)),
        ("'p': 2, 'a': 3, 'law': { 'type': 'double-phase', 'q': 5, 'b': 2 }", t => 3 * t + 2 * Math.Pow(t, 4)),
        ("'p': 1.4, 'law': { 'type': 'carreau', 'time': 5, 'floor': 0.1 }", t => t * (0.1 + 0.9 * Math.Pow(1 + 25 * t * t, -0.3))),
        ("'a': 2, 'law': { 'type': 'table', 'points': [[1, 0.1], [2, 5.1]] }", t => 2 * (t < 1 ? 0.1 * t : 5 * t - 4.9)),
        ("'law': { 'type': 'formula', 'flux': 'exp(t) - 1' }", t => Math.Exp(t) - 1),
    ];

    public static IEnumerable<object[]> LawsAndRootFinders() =>
        from law in Enumerable.Range(0, Laws.Length)
        from rootFinder in new[] { "newton", "bisection" }
        select new object[] { law, rootFinder };

    [Theory]
    [MemberData(nameof(LawsAndRootFinders))]
    public void A_flux_fed_in_at_one_end_gives_the_slope_that_carries_it(int law, string rootFinder)
    {
        Solution solution = Converged($$"""
            {{Channel}}, 'rootFinder': '{{rootFinder}}',
            'problem': { {{Laws[law].Keys}}, 'boundaries': { {{Insulated}}, 'right': { 'type': 'neumann', 'flux': 3 } } }
            """);

        Near.Relative(3, Laws[law].Flux(solution.Max), 1e-6);
        Near.Everywhere([.. solution.Mesh.XArray.Select(x => x * solution.Max)], solution.Values, 1e-6);
    }

    [Fact]
    public void A_law_gives_the_same_answer_in_any_units()
    {
        const string Form = "'p': 2, 'a': {0}, 'f': {1}, 'law': {{ 'type': 'yield-stress', 'yield': {2} }}";
        Solution Scaled(double flux, double gradient) =>
            Converged($"{Square(10)}, 'problem': {{ "
                + $"{string.Format(System.Globalization.CultureInfo.InvariantCulture, Form, flux / gradient, 2 * flux, 0.5 * flux)} }}");
        double[] plain = Scaled(1, 1).Values.ToArray();

        Gen.Select(Seeded.Decades(-30, 30), Seeded.Decades(-30, 30)).ForAll(10, units =>
            Near.Everywhere([.. plain.Select(u => u * units.Item2)], Scaled(units.Item1, units.Item2).Values, 2e-6));
    }

    [Fact]
    public void A_lambda_is_a_law()
    {
        using var solver = new Solver(Services());
        Mesh mesh = solver.CreateMesh("""{ "type": "rectangle", "cells": 12 }""");

        Solution byLambda = solver.Solve(mesh, new Problem { F = 5, Law = ILaw.FromFlux(t => 0.3 + t * t) });
        Solution shipped = solver.Solve(mesh, new Problem { F = 5, P = 3, Law = solver.CreateLaw("""{ "type": "yield-stress", "yield": 0.3 }""") });

        Assert.True(byLambda.Converged && shipped.Converged);
        Near.Everywhere(shipped.Values.ToArray(), byLambda.Values, 2e-6);
        Near.Relative(shipped.Energy, byLambda.Energy, 1e-8);
    }

    [Theory]
    [InlineData(1.03)]
    [InlineData(1.07)]
    [InlineData(5)]
    public void Beyond_the_limit_load_nothing_flows_and_all_is_rigid(double yield)
    {
        Solution solution = Converged(Invariant(
            $"{Square(Cells)}, 'problem': {{ 'p': 2, 'f': 2, 'law': {{ 'type': 'yield-stress', 'yield': {yield} }} }}"));

        Assert.Equal((0, 0), (solution.Min, solution.Max));
        Near.Relative(4, solution.RigidArea.Value, 1e-12);
    }

    [Theory]
    [InlineData("'p': 1")]
    [InlineData("'law': { 'type': 'formula', 'flux': 't / sqrt(1 + t^2)' }")]
    public void A_load_that_a_bounded_law_cannot_carry_has_no_solution(string law)
    {
        Solution solution = Solve($"{Square(Cells)}, 'problem': {{ {law}, 'f': 2.5 }}");

        Assert.False(solution.Converged);
        Assert.Contains("there is no solution", solution.Reason);
        Assert.InRange(solution.Iterations, 1, 100);
    }

    [Fact]
    public void A_frozen_zone_at_p_equal_to_one_shows_in_the_gap()
    {
        const string Problem = """
            'mesh': { 'type': 'rectangle', 'cells': 10 },
            'problem': { 'p': '1 + max(0, 0.7395948299867523 * (x - 0.1631786981392317))', 'f': 2.542265112 }
            """;

        Solution plain = Solve($"{Problem}, 'penalty': {{ 'type': 'fixed', 'value': 100 }}, 'stopping': {{ 'tolerance': 1e-12 }}");

        Near.Everywhere(plain.Values.ToArray(), Converged(Problem).Values, 2e-6);
    }

    [Theory]
    [InlineData(16, 0.48)]
    [InlineData(24, 0.32)]
    [InlineData(24, 0.72)]
    public void A_ring_of_a_plug_that_barely_yields_does_yield(int cells, double stress)
    {
        string duct = FormattableString.Invariant($$"""
            'mesh': { 'type': 'rectangle', 'x': [-1, 1], 'y': [-1, 1], 'cells': {{cells}}, 'diagonals': 'crossed' },
            'problem': { 'p': 2, 'f': 2, 'law': { 'type': 'yield-stress', 'yield': {{stress}} } }
            """);

        Solution plain = Solve($"{duct}, 'penalty': {{ 'type': 'fixed', 'value': 100 }}, 'stopping': {{ 'tolerance': 1e-12 }}");

        Near.Everywhere(plain.Values.ToArray(), Converged(duct).Values, 2e-7);
    }

    [Fact]
    public void A_table_whose_slope_jumps_by_thousands_converges()
    {
        const string Problem = """
            'mesh': { 'type': 'polygon', 'size': 0.05416666666666667, 'outline': [[0, 0], [1, 0], [1, 1], [0, 1]],
              'holes': [{ 'outline': [[0.3, 0.3], [0.6, 0.35], [0.4, 0.6]] }] },
            'problem': { 'f': 0.73823, 'law': { 'type': 'table',
              'points': [[0, 0], [0.5523, 0.09756], [1.22818, 0.10842], [1.54372, 0.11406], [2.175, 18.911]] } }
            """;

        Solution plain = Solve($"{Problem}, 'penalty': {{ 'type': 'fixed', 'value': 0.5 }}, 'stopping': {{ 'tolerance': 1e-12 }}");

        Near.Everywhere(plain.Values.ToArray(), Converged(Problem).Values, 2e-7);
    }

    [Fact]
    public void A_zone_that_should_yield_is_not_left_frozen()
    {
        // Under an r that stiffens too soon, u stands still 8.5e-4 from the solution. A fixed r has no such rest.
        const string Problem = $$"""
            'mesh': { 'type': 'rectangle', 'x': [0, 1.9519526682082677], 'y': [0, 1.9519526682082677], 'cells': 26 },
            'problem': {
              'p': 3.124548516541073, 'a': '0.033467890549704636^-2.124548516541073', 'c': 27.16929114816194,
              'law': { 'type': 'yield-stress', 'yield': '14.034897433694233 * 0.13371986399931998' },
              'f': '21.570549832917489 * (hypot(x / 1.9519526682082677 - 0.3, y / 1.9519526682082677 - 0.25) < 0.2)',
              'boundaries': { {{Insulated}}, 'left': { 'type': 'neumann' }, 'right': { 'type': 'neumann' } } }
            """;

        Solution plain = Solve($"{Problem}, 'penalty': {{ 'type': 'fixed', 'value': 3000 }}, 'stopping': {{ 'tolerance': 1e-11 }}");

        Near.Everywhere(plain.Values.ToArray(), Converged(Problem).Values, 2e-6);
    }
}
