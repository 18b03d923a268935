using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

public class HonestyTests
{
    private const string Published = "'penalty': 'fixed', 'accelerator': 'none'";

    [Fact]
    public void A_small_change_with_a_large_gap_is_not_converged()
    {
        Solution solution = Solve($"'mesh': {{ 'type': 'rectangle', 'cells': 20 }}, 'problem': {{ 'p': 20, 'g': '0.01 * (x^2 + y^2)^(9/19)' }}, {Published}");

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
        Solution lazy = Solve($"{Square(60)}, {Problem}, {Published}, 'stopping': {{ 'tolerance': 1e-3 }}, 'linearSolver': {{ 'type': 'cg', 'preconditioner': 'jacobi', 'maxIterations': 1 }}");

        Assert.False(lazy.Converged);
        Assert.Contains(lazy.Warnings, warning => warning.Contains("linearSolver.maxIterations"));
    }
}
