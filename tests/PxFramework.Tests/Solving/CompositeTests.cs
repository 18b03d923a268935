using CsCheck;
using static System.FormattableString;
using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

/// <summary>Two materials, of which one is many decades stiffer than the other.</summary>
public class CompositeTests
{
    private const string Insulated = "'top': { 'type': 'neumann' }, 'bottom': { 'type': 'neumann' }";

    public static IEnumerable<object[]> Pairs() =>
        from soft in new[] { 4, 10, 20, 50 }
        from stiff in new[] { 1.1, 2, 3 }
        from rise in new[] { 1, 1e-3 }
        select new object[] { soft, stiff, rise };

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Layers_in_series_carry_the_one_flux_that_adds_up_to_the_rise(double soft, double stiff, double rise)
    {
        // Ten layers of two cells. The flux s gives the slope s^(1 / (p − 1)) in each.
        double Slope(double logFlux, int cell) => Math.Exp(logFlux / ((cell / 2 % 2 == 0 ? stiff : soft) - 1));
        double Height(double logFlux, int cells) => Enumerable.Range(0, cells).Sum(cell => Slope(logFlux, cell) / 20);
        double log = Bisect(-700, 50, guess => Height(guess, 20) > rise);

        Solution solution = Converged(Invariant($$"""
            'mesh': { 'type': 'rectangle', 'cells': [20, 4] },
            'problem': { 'p': 'mod(x, 0.2) < 0.1 ? {{stiff}} : {{soft}}', 'g': '{{rise}} * x', 'boundaries': { {{Insulated}} } }
            """));

        Near.Everywhere([.. solution.Mesh.XArray.Select(x => Height(log, (int)Math.Round(20 * x)))], solution.Values, 1e-6);
        Near.Everywhere([-Math.Exp(log), Math.Exp(log)], [solution.BoundaryFluxes["left"], solution.BoundaryFluxes["right"]], 1e-3);
        Assert.Empty(solution.UnresolvedFluxes);
    }

    [Fact]
    public void A_checkerboard_that_a_half_turn_maps_to_itself_has_a_solution_that_it_maps_to_its_negative() =>
        Gen.Select(Seeded.Between(4, 50), Seeded.Between(1.1, 3), Seeded.Between(3, 12), Seeded.Decades(-3, 0)).ForAll(24, sample =>
        {
            (double soft, double stiff, double waves, double rise) = sample;
            Solution solution = Converged(Invariant($$"""
                {{Square(14)}}, 'problem': {
                  'p': 'sin({{waves}} * x) * sin({{waves}} * y) > 0 ? {{soft}} : {{stiff}}', 'g': '{{rise}} * (x + y / 2) / 1.5', 'boundaries': { {{Insulated}} } }
                """));

            double[] u = solution.Values.ToArray();
            Near.Everywhere([.. Enumerable.Reverse(u).Select(value => -value)], u, 2e-6);
            Near.Relative(rise, solution.Max, 1e-6);
            Assert.InRange(solution.Iterations, 1, 400);
        });

    [Theory]
    [InlineData("""
        'mesh': { 'type': 'rectangle', 'cells': 20 },
        'problem': { 'p': 'abs(x - 0.503) < 0.21 ? 1.1 : 100', 'c': 100, 'f': '1e4 * sin(7 * x)', 'g': '100 * x',
          'boundaries': { 'left': { 'type': 'neumann' }, 'bottom': { 'type': 'dirichlet', 'value': 0 } } }
        """, 17.977514277842516)]
    [InlineData("""
        'mesh': { 'type': 'rectangle', 'y': [0, 0.05], 'cells': [36, 4] },
        'problem': { 'p': 100, 'g': '0.01 * x', 'boundaries': {
          'left': { 'type': 'neumann', 'flux': -0.1 }, 'top': { 'type': 'robin', 'alpha': 100 }, 'bottom': { 'type': 'neumann' } } }
        """, -0.0023318845364156014)]
    public void A_load_that_is_far_below_the_first_unit_of_flux_is_not_lost(string config, double mean)
    {
        // The means over the vertices are from Newton's method in multiple precision.
        Solution solution = Converged(config);

        Assert.Equal(mean, solution.Values.ToArray().Average(), 1e-6 * Math.Max(solution.Max, -solution.Min));
    }

    [Theory]
    [InlineData(1.2, 4, 0.01)]
    [InlineData(1.5, 10, 1e-3)]
    [InlineData(2, 50, 0.01)]
    public void Stripes_beyond_a_stiff_one_that_hides_the_data_are_flat(double stiff, double soft, double rise)
    {
        Solution solution = Converged(Invariant($$"""
            'mesh': { 'type': 'rectangle', 'cells': 24 },
            'problem': { 'p': 'sin(17 * x + 0.3) > 0 ? {{soft}} : {{stiff}}', 'g': '{{rise}} * y', 'boundaries': { {{Insulated}}, 'left': { 'type': 'neumann' } } }
            """));

        Assert.InRange(solution.Min, 0, rise);
        Assert.InRange(solution.Max, 0, rise);
        Assert.Equal(solution.ValueAt(0, 0), solution.ValueAt(0, 1), 1e-6 * rise);
    }

    [Theory]
    [InlineData(2, 1e-6, 100)]
    [InlineData(1.5, 1e-7, 40)]
    [InlineData(3, 1e-8, 40)]
    public void A_thin_film_has_its_one_dimensional_profile(double p, double height, int cells)
    {
        Solution solution = Converged(Invariant(
            $"'mesh': {{ 'type': 'rectangle', 'y': [0, {height}], 'cells': [{cells}, 20] }}, 'problem': {{ 'p': {p}, 'f': 1, 'boundaries': {{ {Insulated} }} }}"));

        // The flux in cell k from the middle is h (k + 1/2).
        Near.Relative(
            Enumerable.Range(0, cells / 2).Sum(k => Math.Pow((k + 0.5) / cells, 1 / (p - 1)) / cells), solution.Max, 1e-6);
    }

    [Fact]
    public void A_Robin_condition_alone_holds_a_constant_near_p_1() => Near.Relative(100, Converged("""
        'mesh': { 'type': 'rectangle', 'cells': 12 },
        'problem': { 'p': 1.05, 'boundaries': { 'left': 'neumann', 'right': 'neumann', 'bottom': 'neumann', 'top': { 'type': 'robin', 'alpha': 0.01, 'flux': 1 } } }
        """).Min, 1e-12);

    [Fact]
    public void A_tiny_reaction_is_hold_enough()
    {
        Solution With(string c) => Converged($$"""
            'mesh': { 'type': 'rectangle', 'cells': 16 },
            'problem': { 'p': 2, 'f': 'x - 0.5', 'c': {{c}}, 'boundaries': { {{Insulated}}, 'left': { 'type': 'neumann' }, 'right': { 'type': 'neumann' } } }
            """);

        // The rounding of the load, divided by c, moves the level.
        (Solution firm, Solution weak) = (With("1e-6"), With("1e-10"));
        Near.Relative(firm.Max - firm.Min, weak.Max - weak.Min, 1e-6);
        Assert.Equal(0, weak.Integral, 1e-6);
    }

    [Theory]
    [InlineData("cholesky")]
    [InlineData("cg")]
    public void A_solver_that_does_not_keep_row_sums_gets_a_smaller_contrast(string solver)
    {
        const string Band = $$"""
            'mesh': { 'type': 'rectangle', 'cells': 16 },
            'problem': { 'p': 'abs(x - 0.5) < 0.25 ? 1.5 : 20', 'g': '0.01 * x * (1 + y)', 'boundaries': { {{Insulated}} } }
            """;

        Near.Everywhere(Converged(Band).Values, Converged($"{Band}, 'linearSolver': '{solver}'").Values, 2e-6);
    }

    private static double Bisect(double low, double high, Func<double, bool> isAbove)
    {
        for (int step = 0; step < 80; step++)
        {
            (low, high) = isAbove((low + high) / 2) ? (low, (low + high) / 2) : ((low + high) / 2, high);
        }

        return high;
    }
}
