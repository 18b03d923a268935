using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Solving;

/// <summary>Problems whose result is easily wrong without a word.</summary>
public class SilenceTests
{
    private static readonly Mesh Halves = new(
        [0, 1, 2, 0, 1, 2], [0, 0, 0, 1, 1, 1], [0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4],
        [new MeshBoundary("end", 1, [2, 5]), new MeshBoundary("rest", 2, [0, 1, 1, 2, 2, 5, 3, 4, 4, 5])],
        [new MeshRegion("left", 1, [0, 1]), new MeshRegion("right", 2, [2, 3])]);

    [Theory]
    [InlineData("1e6 * (hypot(x - 0.5, y - 0.5) > 0.3)")]
    [InlineData("if(x + y > 0.77, 1e6, 1.3e6)")]
    public void A_reaction_that_jumps_within_cells_still_pulls_u_to_f_over_c(string c)
    {
        Solution solution = Converged($$"""
            'mesh': { 'type': 'rectangle', 'cells': 12 },
            'problem': { 'p': 2, 'c': '{{c}}', 'f': '0.5 * ({{c}})',
              'boundaries': { 'top': 'neumann', 'bottom': 'neumann', 'left': 'neumann', 'right': 'neumann' } }
            """);

        Near.Everywhere([0.5, 0.5], [solution.Min, solution.Max], 1e-6);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public void A_flux_condition_that_another_replaces_is_named_unless_it_is_zero(double flux, bool isNamed)
    {
        using var solver = new Solver(Services());
        var problem = new Problem
        {
            P = 2,
            Boundaries = { ["rest"] = BoundaryCondition.Neumann(flux), ["end"] = BoundaryCondition.Robin(1, 2) },
        };

        Assert.Equal(isNamed, solver.Solve(Halves, problem).Warnings.Any(warning => warning.Contains("problem.boundaries.rest")));
    }

    [Theory]
    [InlineData(0.3, false)]
    [InlineData(1.2, true)]
    public void A_flux_beyond_what_a_bounded_law_can_carry_is_flagged(double height, bool isFlagged)
    {
        // The tallest catenoid between the radii 1/2 and 1 has the height acosh(2) / 2 = 0.66.
        Solution solution = Converged(FormattableString.Invariant($$"""
            'mesh': { 'type': 'polygon', 'circle': { 'radius': 1 }, 'holes': [{ 'circle': { 'radius': 0.5 }, 'sides': 'inner' }], 'size': 0.15 },
            'problem': { 'law': { 'type': 'formula', 'flux': 't / sqrt(1 + t^2)' },
              'boundaries': { 'inner': { 'type': 'dirichlet', 'value': {{height}} } } }
            """));

        Assert.Equal(isFlagged, solution.UnresolvedFluxes.Contains("inner"));
        Assert.Equal(isFlagged, solution.Warnings.Any(warning => warning.Contains("can carry at most")));
    }

    [Fact]
    public void A_law_that_reads_the_coefficient_without_saying_so_gets_it_once_and_is_named()
    {
        using var solver = new Solver(Services());
        var problem = new Problem
        {
            A = 3,
            Law = new Undeclared(),
            Boundaries = { ["rest"] = BoundaryCondition.Neumann(0), ["end"] = BoundaryCondition.Neumann(6) },
        };

        Solution solution = solver.Solve(Halves, problem);

        Near.Relative(4, solution.Max, 1e-6);
        Assert.Contains(solution.Warnings, warning => warning.Contains("UsesCoefficient"));
    }

    [Fact]
    public void A_law_checks_only_the_data_of_its_own_region()
    {
        using var solver = new Solver(Services());
        var problem = new Problem
        {
            G = new((x, _) => x),
            Regions =
            {
                ["left"] = new RegionData { P = 1.5, A = 10, Law = solver.CreateLaw("""{ "type": "carreau", "floor": 1 }""") },
                ["right"] = new RegionData { P = 3, A = 0.5 },
            },
        };

        Assert.True(solver.Solve(Halves, problem).Converged);
    }

    private sealed class Undeclared : ILaw
    {
        public double Flux(double t, LawSite site) => site.Coefficient * t;
    }
}
