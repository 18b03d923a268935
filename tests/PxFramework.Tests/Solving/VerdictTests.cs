using Microsoft.Extensions.DependencyInjection;
using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

public class VerdictTests
{
    private const string Torsion = "'problem': { 'p': 4, 'f': 1 }";

    [Fact]
    public void A_criterion_that_rounding_keeps_from_being_met_ends_soon_with_the_solution()
    {
        Solution solution = Solve(
            $"{Square(12)}, 'problem': {{ 'p': 1.3, 'f': 'x + 1' }}, 'stopping': {{ 'tolerance': 1e-300 }}");

        Assert.False(solution.Converged);
        Assert.Contains("no progress", solution.Reason);
        Assert.Contains("tolerance", solution.Reason);
        Assert.InRange(solution.Iterations, 1, 700);
        Near.Everywhere(Converged($"{Square(12)}, 'problem': {{ 'p': 1.3, 'f': 'x + 1' }}").Values, solution.Values, 1e-6);
    }

    [Fact]
    public void A_slow_fixed_penalty_that_still_improves_is_no_stall()
    {
        Solution solution = Converged(
            $"{Square(6)}, 'problem': {{ 'p': 2, 'f': 1 }}, 'penalty': {{ 'type': 'fixed', 'value': 300 }}, "
            + "'accelerator': 'none', 'stopping': 'residual'");

        Assert.InRange(solution.Iterations, 3000, 10_000);
    }

    [Theory]
    [InlineData("explodes")]
    [InlineData("wanders")]
    public void A_run_that_goes_astray_returns_its_best_iterate(string accelerator)
    {
        IServiceCollection services = Services()
            .AddComponent<IAccelerator, Explodes>("explodes", "").AddComponent<IAccelerator, Wanders>("wanders", "");

        Solution solution = Solve(
            $"{Square(8)}, {Torsion}, 'accelerator': '{accelerator}', 'stopping': {{ 'tolerance': 1e-300 }}", services: services);

        Assert.False(solution.Converged);
        Assert.Contains("best iterate", solution.Reason);
        Assert.Contains("default accelerator", solution.Reason);
        Near.Everywhere(Converged($"{Square(8)}, {Torsion}").Values, solution.Values, 1e-6);
        Near.Relative(-4, solution.BoundaryFluxes.Values.Sum(), 1e-5);
    }

    [Theory]
    [InlineData(4, 3)]
    [InlineData(4, 6)]
    [InlineData(1.2, 8)]
    [InlineData(30, 10)]
    public void A_run_that_is_cut_short_says_how_far_off_it_may_be(double p, int iterations)
    {
        string problem = FormattableString.Invariant($"{Square(16)}, 'problem': {{ 'p': {p}, 'f': 1 }}");
        (Solution whole, Solution cut) = (Converged(problem), Solve($"{problem}, 'maxIterations': {iterations}"));

        double error = Discretization.Vectors.MaxDistance(whole.Values, cut.Values) / whole.Max;
        double said = double.Parse(cut.Reason.Split("about ")[1].Split(' ')[0], System.Globalization.CultureInfo.InvariantCulture);
        Assert.InRange(said, error / 2, 300 * error);
        Assert.DoesNotContain("default", cut.Reason);
    }

    [Fact]
    public void A_root_finder_whose_roots_are_wrong_is_named()
    {
        Solution solution = Solve(
            $"{Square(8)}, {Torsion}, 'rootFinder': 'careless'", services: Services()
                .AddComponent<IRootFinder, Careless>("careless", ""));

        Assert.False(solution.Converged);
        Assert.Contains("rootFinder 'careless' are wrong", solution.Reason);
        Assert.InRange(solution.Iterations, 1, 600);
    }

    [Fact]
    public void The_flux_under_a_strong_reaction_is_as_good_as_after_many_more_iterations()
    {
        const string Problem = """
            'mesh': { 'type': 'rectangle', 'cells': [32, 2] },
            'problem': { 'p': 1.2, 'c': 1e6, 'f': 'x > 0.7 ? 1e6 : 0',
              'boundaries': { 'right': { 'type': 'neumann' }, 'top': { 'type': 'neumann' }, 'bottom': { 'type': 'neumann' } } }
            """;

        Near.Relative(
            Converged($"{Problem}, 'stopping': {{ 'tolerance': 1e-14 }}").BoundaryFluxes["left"], Converged(Problem)
                .BoundaryFluxes["left"], 1e-3);
    }

    [Fact]
    public void On_a_plateau_the_flux_is_right_or_flagged()
    {
        Solution solution = Converged("'mesh': { 'type': 'disc', 'size': 0.08 }, 'problem': { 'p': 1.05, 'f': 2 }");

        // On the disc the flux is −(x, y) for every p, and the gradient is its 20th power.
        int[] resolved = [.. Enumerable.Range(0, solution.Mesh.TriangleCount).Where(solution.IsFluxResolvedOn)];
        Assert.InRange(resolved.Length, 0.4 * solution.Mesh.TriangleCount, 0.98 * solution.Mesh.TriangleCount);
        Assert.All(resolved, t =>
            Assert.InRange(double.Hypot(solution.Mesh.Barycentre(t).X, solution.Mesh.Barycentre(t).Y), 0.1, 1));
        Assert.Contains(solution.Warnings, warning => warning.Contains("not resolved"));
    }

    [Theory]
    [InlineData(50)]
    [InlineData(300)]
    public void The_Lp_error_is_right_where_its_integrand_is_a_narrow_peak(int p)
    {
        // u = 0, so the error is x, and ∫ |x|^p = 4 / (p + 1).
        Near.Relative(
            Math.Pow(4.0 / (p + 1), 1.0 / p), Converged($"{Square(2)}, 'problem': {{ 'p': {p}, 'exact': 'x' }}").Errors.Lp, 1e-3);
    }

    [Fact]
    public void The_H1_error_is_right_where_the_gradient_is_singular()
    {
        // The error is |x|^(2/3): ∫ e² = 12/7, and ∫ |∇e|² = 16/3.
        Near.Relative(Math.Sqrt(12.0 / 7 + 16.0 / 3),
            Converged($"{Square(4)}, 'problem': {{ 'p': 2, 'exact': 'abs(x)^(2/3)' }}").Errors.H1, 0.03);
    }

    private sealed class Careless : IRootFinder
    {
        public double Solve(in RootEquation equation) => equation.UpperBound;
    }

    private abstract class Turncoat(Func<int, double> factor) : IAccelerator
    {
        private int steps;

        public void Next(AcceleratorContext context)
        {
            TriangleState state = context.Triangles;
            double by = ++steps < 75 ? 1 : factor(steps);
            for (int t = 0; t < state.Count; t++)
            {
                context.ZX[t] = by * (state.EtaX[t] + state.Penalty[t] * state.GradientX[t]);
                context.ZY[t] = state.EtaY[t] + state.Penalty[t] * state.GradientY[t];
            }
        }
    }

    private sealed class Explodes() : Turncoat(_ => 1e60);

    private sealed class Wanders() : Turncoat(step => 1 + Math.Sin(step) / 2);
}
