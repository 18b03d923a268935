namespace PxFramework.Plugins.Tests.Laws;

public class SampleLawTests
{
    /// <summary>With the rate 1 + y, the flux of u = x has no divergence, and is a (1 + y) asinh(1 / (1 + y)).</summary>
    [Fact]
    public void The_sample_law_takes_a_formula_for_its_option()
    {
        Solution solution = Solve("'a': 3, 'g': 'x', 'law': { 'type': 'eyring', 'rate': '1 + y' }");

        Near.Relative(0.5, solution.ValueAt(0.5, 0.5), 1e-3);
        Near.Relative(3 * (Primitive(2) - Primitive(1)), solution.BoundaryFluxes["right"], 1e-3);

        static double Primitive(double s) => (s * s * Math.Asinh(1 / s) + double.Hypot(1, s)) / 2;
    }

    /// <summary>The flux is f (1/2 − x), so u′ = sinh of that, and u(1/2) = (cosh(f / 2) − 1) / f.</summary>
    [Fact]
    public void The_sample_law_gives_the_known_flow_between_plates()
    {
        Solution solution = Solve("'f': 6, 'law': 'eyring', 'boundaries': { 'top': 'neumann', 'bottom': 'neumann' }");

        Near.Relative((Math.Cosh(3) - 1) / 6, solution.ValueAt(0.5, 0.5), 3e-3);
    }

    private static Solution Solve(string problem)
    {
        var services = Setup.Services();
        new SamplePlugin.Plugin().Register(services);
        Solution solution = Setup.Solve(
            $"'mesh': {{ 'type': 'rectangle', 'x': [0, 1], 'y': [0, 1], 'cells': 40 }}, 'problem': "
            + $"{{ {problem} }}", services: services);
        Assert.True(solution.Converged, solution.Reason);
        return solution;
    }
}
