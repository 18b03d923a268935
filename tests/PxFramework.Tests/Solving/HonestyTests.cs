using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

public class HonestyTests
{
    private const string Published = "'penalty': 'fixed', 'accelerator': 'none'";

    [Fact]
    public void A_small_change_with_a_large_gap_is_not_converged()
    {
        Solution solution = Solve(
            $"'mesh': {{ 'type': 'rectangle', 'cells': 20 }}, 'problem': {{ 'p': 20, 'g': '0.01 * (x^2 + y^2)^(9/19)' }}, {Published}");

        Assert.False(solution.Converged);
        Assert.Contains("duality gap", solution.Reason);
    }

    [Fact]
    public void A_stall_with_a_small_gap_is_not_converged()
    {
        // The peak, 0.65402, holds almost no energy, so the gap does not see that it is wrong.
        Solution solution = Solve($"{Square(100)}, 'problem': {{ 'p': 4, 'f': 1 }}, {Published}, 'stopping': {{ 'tolerance': 1e-5 }}");

        Assert.InRange(solution.Max, 0, 0.653);
        Assert.InRange(solution.DualityGap, 0, 1e-5);
        Assert.False(solution.Converged);
        Assert.Contains("still has to move", solution.Reason);
    }

    [Fact]
    public void The_default_solves_a_region_that_holds_almost_no_energy()
    {
        Solution With(string small) => Converged($"{Square(8)}, 'problem': {{ 'p': 2, 'a': 'x < 0 ? 1 : {small}', 'f': 'x < 0 ? 1 : {small}' }}");

        // Both are within about 1e-9 of the limit in which the halves decouple.
        Near.Everywhere(With("1e-9").Values, With("1e-30").Values, 1e-6);
    }

    [Theory]
    [InlineData(1.5, 1e9, 1)]
    [InlineData(1.5, 1e7, 0.01)]
    [InlineData(1.2, 1e5, 1)]
    [InlineData(2, 1e14, 1)]
    [InlineData(4, 1e14, 1)]
    public void A_stiff_part_that_is_weakly_held_finds_its_level(double p, double contrast, double height)
    {
        const string Robin = "{ 'type': 'robin', 'alpha': 0.01 }";
        Solution solution = Converged(FormattableString.Invariant($$"""
            'mesh': { 'type': 'rectangle', 'y': [0, {{height}}], 'cells': 24 },
            'problem': { 'p': {{p}}, 'a': 'x < 0.5 ? 1 : {{contrast}}', 'f': {{1 / height}}, 'boundaries': { 'left': {{Robin}}, 'right': {{Robin}}, 'top': {{Robin}}, 'bottom': {{Robin}} } }
            """));

        // The whole load, 1, leaves as ∮ α u.
        Near.Relative(-1, solution.BoundaryFluxes.Values.Sum(), 1e-7);
    }

    [Fact]
    public void A_long_strip_of_stretched_cells_has_its_one_dimensional_profile()
    {
        Solution solution = Converged("""
            'mesh': { 'type': 'rectangle', 'x': [0, 10000], 'cells': 16 },
            'problem': { 'p': 1.1, 'f': 1e-4, 'boundaries': { 'top': { 'type': 'neumann' }, 'bottom': { 'type': 'neumann' } } }
            """);

        // The flux in cell k from the middle is f h (k + 1/2), and the slope is its tenth power. Across the strip u hardly varies.
        Near.Relative(Enumerable.Range(0, 8).Sum(k => 625 * Math.Pow(0.0625 * (k + 0.5), 10)), solution.Max, 1e-4);
    }

    [Fact]
    public void A_penalty_under_which_rounding_holds_u_back_is_not_converged()
    {
        const string Free = "{ 'type': 'neumann' }";
        Solution solution = Solve($$"""
            {{Square(8)}}, 'penalty': { 'type': 'fixed', 'value': 1e16 }, 'accelerator': 'none', 'linearSolver': 'cholesky',
            'problem': { 'p': 2, 'a': 1e16, 'f': 'x', 'c': 1e-3, 'boundaries': { 'left': {{Free}}, 'right': {{Free}}, 'top': {{Free}}, 'bottom': {{Free}} } }
            """);

        Assert.Contains("linearSolver 'cholesky' loses most of each step", solution.Reason);
    }

    [Fact]
    public void Running_out_of_iterations_is_not_converged()
    {
        Solution solution = Solve($"{Square(10)}, 'problem': {{ 'p': 1.2, 'f': 1 }}, 'maxIterations': 3");

        Assert.Equal((false, 3, 3), (solution.Converged, solution.Iterations, solution.History.Count));
        Assert.Contains("maxIterations", solution.Reason);
    }

    [Theory]
    [InlineData("1e-9")]
    [InlineData("1e9")]
    public void A_solution_beyond_the_range_of_a_double_is_not_converged(string f)
    {
        Solution solution = Solve($"{Square(6)}, 'problem': {{ 'p': 1.02, 'f': {f} }}");

        Assert.False(solution.Converged);
        Assert.Contains("range of a double", solution.Reason);
    }

    [Fact]
    public void A_linear_solver_that_hardly_solves_never_gives_a_wrong_converged_result()
    {
        const string Problem = "'problem': { 'p': 2, 'f': 1 }";
        Solution lazy = Solve(
            $"{Square(60)}, {Problem}, {Published}, 'stopping': {{ 'tolerance': 1e-3 }}, 'linearSolver': {{ 'type': 'cg', 'preconditioner': 'jacobi', 'maxIterations': 1 }}");

        Assert.False(lazy.Converged);
        Assert.Contains(lazy.Warnings, warning => warning.Contains("linearSolver.maxIterations"));
    }
}
