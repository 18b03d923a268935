using CsCheck;
using static System.FormattableString;
using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

public class AccuracyTests
{
    [Theory]
    [InlineData("'p': 1.4", "((x + 2)^2 + (y + 2)^2)^(-0.75)")] // ρ^((p−2)/(p−1)) is p-harmonic.
    [InlineData("'p': 5", "((x + 2)^2 + (y + 2)^2)^(3/8)")]
    [InlineData("'p': '1 + 1 / ((x + y) / 2 + 2)'", "sqrt(2) * e^2 * (exp((x + y) / 2) - 1)")]
    public void Errors_fall_with_order_2_in_L2_and_order_1_in_H1(string exponent, string exact)
    {
        ErrorNorms[] errors = [.. new[] { 16, 32 }.Select(
            cells => Converged($"{Square(cells)}, 'problem': {{ {exponent}, 'g': '{exact}', 'exact': '{exact}' }}").Errors)];

        Assert.Equal(2, Math.Log2(errors[0].L2 / errors[1].L2), 0.03);
        Assert.Equal(1, Math.Log2(errors[0].H1 / errors[1].H1), 0.03);
    }

    [Fact]
    public void The_L_shape_has_the_energy_that_Beres_and_Valdman_published() =>
        Assert.Equal(-7.942968719, Converged("'mesh': { 'type': 'l-shape', 'cells': 64 }, 'problem': { 'p': 3, 'f': -10 }").Energy, 2e-9);

    [Fact]
    public void A_problem_whose_ideal_penalty_spans_70_decades_is_solved()
    {
        const string Saddle = "abs(x)^(4/3) - abs(y)^(4/3)";

        // The figure is from Newton's method with continuation in p.
        Assert.Equal(0.0145848, Converged($"{Square(64)}, 'problem': {{ 'p': 100, 'g': '{Saddle}', 'exact': '{Saddle}' }}").Errors.Max, 1e-6);
    }

    [Fact]
    public void Scaling_g_by_lambda_and_f_by_lambda_to_the_p_minus_1_scales_u_by_lambda() =>
        Gen.Select(Seeded.Decades(-1.3, 1.5), Seeded.Decades(-6, 6), Seeded.Between(-2, 2)).ForAll(25, sample =>
        {
            (double m, double lambda, double f) = sample;
            Solution Scaled(double by) =>
                Converged(Invariant($"{Square(10)}, 'problem': {{ 'p': {1 + m}, 'f': '{Math.Pow(by, m) * f} * (2 + x)', 'g': '{by} * x * y / 2' }}"));

            Near.Everywhere([.. Scaled(1).Values.ToArray().Select(u => lambda * u)], Scaled(lambda).Values, 1e-6);
        });

    [Theory]
    [InlineData(1e6)]
    [InlineData(1e-6)]
    public void Units_in_which_the_flux_is_beyond_a_double_give_the_same_solution(double unit)
    {
        Solution Scaled(double by) => Converged(Invariant($"{Square(12)}, 'problem': {{ 'p': 100, 'g': '{by} * (x + y^2 / 4)' }}"));

        Near.Everywhere([.. Scaled(1).Values.ToArray().Select(u => unit * u)], Scaled(unit).Values, 1e-6);
    }

    [Fact]
    public void A_small_variation_on_a_large_constant_keeps_its_digits()
    {
        Solution With(double g) =>
            Converged(Invariant($"{Square(12)}, 'problem': {{ 'p': 1.3, 'f': 1, 'g': {g} }}, 'stopping': {{ 'tolerance': 1e-13 }}"));

        Near.Everywhere(With(0).Values, [.. With(300).Values.ToArray().Select(u => u - 300)], 1e-6);
    }

    [Fact]
    public void The_gap_bounds_the_excess_energy_in_every_iteration() =>
        Gen.Select(Seeded.Decades(-0.7, 0.9), Seeded.Between(0.2, 3), Gen.Bool).ForAll(20, sample =>
        {
            (double m, double f, bool published) = sample;
            string problem = Invariant($"{Square(8)}, 'problem': {{ 'p': '{1 + m} + (x + 1) / 4', 'f': {f} }}");
            double least = Converged(problem).Energy;
            int checks = 0;
            Solve($"{problem}, 'maxIterations': 12{(published ? ", 'penalty': 'fixed', 'accelerator': 'none'" : "")}", observer: state =>
            {
                // With g = 0 and constant f, ∫ a |∇u|^p / p = J + f ∫ u, and each free vertex stands for the area of a cell.
                double stored = state.Energy + f * state.Values.ToArray().Sum() / 16;
                Assert.True(state.DualityGap >= 0);
                Assert.True(state.DualityGap * stored >= state.Energy - least - 1e-11 * stored);
                checks++;
            });
            Assert.True(checks > 2);
        });

    [Theory]
    [InlineData("1.15")]
    [InlineData("'if(x <= 0, 1.2, 4)'")]
    [InlineData("10")]
    public void The_iteration_count_does_not_grow_with_the_mesh(string p)
    {
        int[] counts = [.. new[] { 30, 120 }.Select(cells => Converged($"{Square(cells)}, 'problem': {{ 'p': {p}, 'f': 1 }}").Iterations)];

        Assert.InRange(counts[1], 1, counts[0] + 6);
    }

    [Theory]
    [InlineData(1.05)]
    [InlineData(1.5)]
    [InlineData(7)]
    [InlineData(100)]
    public void One_free_vertex_takes_the_value_that_its_equation_gives(double p)
    {
        // Around the centre, four triangles have |∇u| = u and two have √2 u. Each has area 1/2, and ∫ φ = 1.
        double expected = Math.Pow(2 + Math.Pow(2, p / 2), -1 / (p - 1));

        Near.Relative(expected, Converged(Invariant($"{Square(2)}, 'problem': {{ 'p': {p}, 'f': 1 }}")).Max, 1e-6);
    }

    [Theory]
    [InlineData(1, "3", "x")]
    [InlineData(6, "1.5", "0")]
    [InlineData(6, "5", "7")]
    [InlineData(6, "1.3", "1 + 2 * x - y")]
    public void Linear_data_is_its_own_solution(int cells, string p, string g) =>
        Assert.InRange(Converged($"{Square(cells)}, 'problem': {{ 'p': {p}, 'g': '{g}', 'exact': '{g}' }}").Errors.Max, 0, 1e-7);

    [Fact]
    public void Error_norms_match_their_integrals()
    {
        // u = 0, so the error is x. On (−1, 1)², ∫ x² = 4/3, ∫ 1 = 4 and ∫ x⁴ = 4/5.
        ErrorNorms errors = Converged($"{Square(4)}, 'problem': {{ 'p': 4, 'exact': 'x' }}").Errors;

        Near.Everywhere([1, Math.Sqrt(4.0 / 3), Math.Sqrt(16.0 / 3), Math.Pow(0.8, 0.25)], [errors.Max, errors.L2, errors.H1, errors.Lp], 1e-10);
    }

    [Fact]
    public void The_Luxemburg_norm_follows_a_variable_exponent()
    {
        // An error of 1, with p = 2 on one half and 4 on the other: 2 / λ² + 2 / λ⁴ = 1, so λ² = 1 + √3.
        Near.Relative(Math.Sqrt(1 + Math.Sqrt(3)), Converged($"{Square(4)}, 'problem': {{ 'p': 'x < 0 ? 2 : 4', 'exact': 1 }}").Errors.Lp, 1e-10);
    }

    public static IEnumerable<object[]> Combinations() =>
        from solver in new[] { "'supernodal'", "'cholesky'", "'cg'",
            "{ 'type': 'cg', 'preconditioner': 'jacobi' }", $"{{ 'type': 'petsc', {Mpi.OnThisMachine} }}" }
        from finder in new[] { "newton", "bisection" }
        select new object[] { solver, finder };

    [SkippableTheory]
    [MemberData(nameof(Combinations))]
    public void Every_linear_solver_with_every_root_finder_gives_the_reference_solution(string linearSolver, string rootFinder)
    {
        if (linearSolver.Contains("petsc"))
        {
            Mpi.Require();
        }

        // The figures are from a separate SciPy solver.
        Solution solution = Converged(
            "'mesh': { 'type': 'rectangle', 'x': [-2, 2], 'y': [-1, 1], 'cells': 40 }, 'problem': { 'p': 'if(x <= 0, 1.2, 4)', 'f': 1 }, " +
            $"'linearSolver': {linearSolver}, 'rootFinder': '{rootFinder}'");

        Near.Relative(-0.853483637318, solution.Energy, 1e-9);
        Near.Relative(0.687793855281, solution.Max, 1e-6);
    }
}
