using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

public sealed class TermTests : IDisposable
{
    private const string Insulated = "'top': { 'type': 'neumann' }, 'bottom': { 'type': 'neumann' }";

    private static readonly string Plate =
        $"'mesh': {{ 'type': 'file', 'path': '{Repository.PathOf("tests/PxFramework.Plugins.Tests/Meshers/Fixtures/text41.msh").Replace('\\', '/')}', 'refine': 1 }}";

    private readonly Solver solver = new(Services());

    [Theory]
    [InlineData("{ 'type': 'dirichlet', 'value': 2 }")]
    [InlineData("{ 'type': 'neumann', 'flux': 20 }")]
    [InlineData("{ 'type': 'robin', 'alpha': '1 + y^2', 'flux': '22 + 2 * y^2' }")]
    public void Each_kind_of_condition_holds_a_linear_solution_with_its_exact_fluxes(string right)
    {
        // u = 2x with a = 5 and p = 3 has the flux 20.
        Solution solution = Converged(
            $"'mesh': {{ 'type': 'rectangle', 'cells': 5 }}, 'problem': {{ 'p': 3, 'a': 5, 'exact': '2 * x', 'boundaries': {{ {Insulated}, 'right': {right} }} }}");

        Assert.InRange(solution.Errors.Max, 0, 1e-7);
        Near.Everywhere([-20, 20, 0, 0], [.. solution.BoundaryFluxes.Values], 1e-6);
    }

    [Fact]
    public void The_reaction_at_a_corner_goes_to_the_side_that_the_flux_crosses() =>
        Near.Everywhere([-4, 4, 0, 0],
            [.. Converged("'mesh': { 'type': 'rectangle', 'cells': [3, 2] }, 'problem': { 'p': 3, 'g': '2 * x' }").BoundaryFluxes.Values], 1e-6);

    [Fact]
    public void All_terms_together_give_the_reference_energy_and_fluxes_that_balance_the_load()
    {
        Solution solution = Converged("""
            'mesh': { 'type': 'rectangle', 'x': [0, 2], 'cells': [60, 30] },
            'problem': { 'p': '1.5 + x', 'a': '1 + 9 * y', 'c': 3, 'f': '1 + x - y', 'g': 'y',
              'boundaries': { 'top': { 'type': 'robin', 'alpha': 2, 'flux': 'x' }, 'right': { 'type': 'neumann', 'flux': -0.5 } } }
            """);

        // The energy is from a separate SciPy solver, and ∫ f = 3.
        Near.Relative(0.79276234128, solution.Energy, 1e-9);
        Near.Everywhere([3 - 3 * solution.Integral, 3 - 3 * solution.Integral], [solution.Load, -solution.BoundaryFluxes.Values.Sum()], 1e-10);
    }

    [Fact]
    public void Two_materials_in_series_carry_the_same_flux()
    {
        // The flux is 4: the slope is 2 where p = 3, and 1/2 where p = 2 and a = 8.
        const string Exact = "x < 1 ? 2 * x : 1.5 + x / 2";
        Solution solution = Converged(
            $"{Plate}, 'problem': {{ 'p': 9, 'g': '{Exact}', 'exact': '{Exact}', 'regions': {{ '2': {{ 'p': 2, 'a': 8 }}, 'LEFT HALF': {{ 'p': 3, 'a': 1 }} }} }}");

        Assert.InRange(solution.Errors.Max, 0, 1e-7);
        Near.Relative(-4, solution.BoundaryFluxes["left end"], 1e-6);
    }

    [Fact]
    public void An_interior_curve_takes_a_Dirichlet_value_and_the_flux_of_both_sides()
    {
        const string Tent = "1 - abs(x - 1)";
        Solution solution = Converged(
            $"{Plate}, 'problem': {{ 'p': 4, 'g': '{Tent}', 'exact': '{Tent}', 'boundaries': {{ 'seam': {{ 'type': 'dirichlet', 'value': 1 }} }} }}");

        Assert.InRange(solution.Errors.Max, 0, 1e-7);
        Near.Relative(2, solution.BoundaryFluxes["seam"], 1e-6);
    }

    [Theory]
    [InlineData("'boundaries': { 'end': { 'type': 'neumann' } }", "Did you mean 'ends'", "left end (1), ends (2), seam (3)")]
    [InlineData("'regions': { '7': { 'p': 2 } }", "problem.regions.7", "left half (1)")]
    [InlineData("'regions': { 'all': { 'a': 'x - 1' } }", "problem.regions.all.a is")]
    [InlineData("'boundaries': { 'ends': { 'type': 'robin', 'flux': 1 } }", "ends.alpha is missing")]
    [InlineData("'boundaries': { 'ends': { 'type': 'neumann', 'value': 1 } }", "ends.value is not a known key")]
    public void A_mistake_in_a_condition_or_region_is_refused(string part, params string[] words) =>
        Refused(() => Solve($"{Plate}, 'problem': {{ 'p': 2, {part} }}"), words);

    [Fact]
    public void Each_connected_part_needs_something_that_fixes_its_level()
    {
        var twoParts = new Mesh([0, 1, 0, 5, 6, 5], [0, 0, 1, 0, 0, 1], [0, 1, 2, 3, 4, 5], [new MeshBoundary("far", null, [3, 4, 4, 5, 5, 3])]);
        Problem With(double c) =>
            new() { P = 3, F = 6, G = 1, C = Field.PerTriangle([0, c]), Boundaries = { ["far"] = BoundaryCondition.Neumann(0) } };

        Refused(() => solver.Solve(twoParts, With(0)), "around (5, 0)", "add up to 3", "dirichlet");
        Near.Everywhere([1, 1, 1, 3, 3, 3], solver.Solve(twoParts, With(2)).Values, 1e-9);
    }

    [Fact]
    public void Arrays_per_triangle_give_the_same_as_functions()
    {
        Mesh mesh = Mesh("'type': 'l-shape', 'cells': 8");
        Func<double, double, double> step = (x, y) => x < 1 ? 1.5 : 4;
        Field array = Field.PerTriangle([.. Enumerable.Range(0, mesh.TriangleCount).Select(mesh.Barycentre).Select(point => step(point.X, point.Y))]),
            function = new(step);
        Solution With(Field field) => solver.Solve(mesh, new Problem { P = field, F = field, A = field, C = field });

        Near.Everywhere(With(function).Values, With(array).Values, 1e-12);
        Refused(() => With(Field.PerTriangle([2, 2])), "problem.p has 2 values and the mesh has 96 triangles");
    }

    [Fact]
    public void Refining_a_grid_gives_the_finer_grid()
    {
        const string Problem = "'problem': { 'p': 3, 'f': 'x', 'boundaries': { 'top': { 'type': 'neumann', 'flux': 1 } } }";

        Near.Relative(Converged($"'mesh': {{ 'type': 'rectangle', 'cells': 12 }}, {Problem}")
            .Energy, Converged($"'mesh': {{ 'type': 'rectangle', 'cells': 3, 'refine': 2 }}, {Problem}").Energy, 1e-12);
    }

    public void Dispose() => solver.Dispose();
}
