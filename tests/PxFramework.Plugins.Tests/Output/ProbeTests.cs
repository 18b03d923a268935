using System.Globalization;
using PxFramework.Plugins.Writers.Probes;

namespace PxFramework.Plugins.Tests.Output;

public class ProbeTests
{
    /// <summary>∇u = (3, −4), and the flux is 2 × 5 times that.</summary>
    private static readonly string Plane = $"{Setup.Square(4)}, 'problem': {{ 'p': 3, 'a': 2, 'g': '3 * x - 4 * y' }}";

    private readonly Desk desk = new();

    [Fact]
    public void On_edges_and_at_vertices_the_flux_belongs_to_the_gradient_beside_it()
    {
        Solution solution = Setup.Converged($"{Setup.Square(4)}, 'problem': {{ 'p': 2, 'a': 3, 'f': 1 }}");

        var table = Probe(solution, new() { Line = new() { From = [0, -1], To = [0, 1], Count = 9 } });

        Near.Everywhere([.. table["dudx"].Select(slope => 3 * slope)], table["fluxX"], 1e-6);
        Near.Everywhere([.. table["dudy"].Select(slope => 3 * slope)], table["fluxY"], 1e-6);
    }

    [Fact]
    public void A_side_is_followed_with_the_domain_on_the_left_and_the_normal_outwards()
    {
        var table = Probe(Setup.Converged(Plane), new() { Boundary = "top" });

        Assert.Equal([0.75, 0.25, -0.25, -0.75], table["x"]);
        Assert.Equal([0.25, 0.75, 1.25, 1.75], table["s"]);
        Near.Everywhere([-1.75, -3.25, -4.75, -6.25], table["u"], 1e-6);
        Near.Everywhere([-40, -40, -40, -40], table["fluxNormal"], 1e-4);
    }

    [Fact]
    public void The_wall_shear_in_a_pipe_is_half_the_load_times_the_radius()
    {
        Solution solution = Setup.Converged("'mesh': { 'type': 'disc', 'size': 0.05 }, 'problem': { 'p': 1.5, 'f': 4 }");

        var table = Probe(solution, new() { Boundary = solution.Mesh.Boundaries[0].Name });

        Assert.All(table["fluxNormal"], shear => Near.Relative(-2, shear, 0.05));
        Near.Relative(2 * Math.PI, table["length"].Sum(), 1e-3);
        Near.Everywhere([.. table["s"].Select(s => -Math.Sin(s))], table["y"], 0.06);
    }

    [Theory]
    [InlineData("7", new[] { 0.5, 0.5 }, new[] { 0.0, 1 }, new[] { 1.0, 2 }, new[] { 4.0, -4 })]
    [InlineData("cut", new[] { 0.5 }, new[] { 0.5 }, new[] { 1.0 }, new[] { 4.949747468305833 })]
    public void Separate_pieces_are_numbered_and_an_inner_curve_has_its_normal_towards_greater_x(
        string name, double[] x, double[] y, double[] pieces, double[] normalFluxes)
    {
        var mesh = new Mesh([0, 1, 1, 0], [0, 0, 1, 1], [0, 1, 2, 0, 2, 3],
            [new("plates", 7, [3, 2, 1, 0]), new("cut", null, [2, 0])]);

        var table = Probe(
            new Solution(mesh, new double[4], new(() => [])) { Flux = ([3, 3], [-4, -4], 0) }, new() { Boundary = name });

        Assert.Equal([x, y, pieces], [table["x"], table["y"], table["piece"]]);
        Near.Everywhere(normalFluxes, table["fluxNormal"], 1e-12);
    }

    [Fact]
    public void Points_come_before_a_boundary_and_leave_its_columns_empty()
    {
        new ProbeWriter(new() { Points = [[9, 0]], Boundary = "top" }).Write(desk.Result(Setup.Converged(Plane)));

        Assert.StartsWith("x,y,u,dudx,dudy,fluxX,fluxY,s,fluxNormal,length,piece\n9,0,,,,,,,,,\n0.75,1,",
            desk.Text("probes.csv"));
    }

    [Fact]
    public void An_unknown_boundary_lists_the_known_ones() =>
        Setup.Refused(() => Probe(Setup.Converged(Plane), new() { Boundary = "wall" }), "'wall'", "probes.csv", "left", "top");

    private Dictionary<string, double[]> Probe(Solution solution, ProbeOptions options)
    {
        new ProbeWriter(options).Write(desk.Result(solution));
        string[][] rows = [.. desk.Text("probes.csv").TrimEnd().Split('\n').Select(line => line.Split(','))];
        return rows[0].Index().ToDictionary(
            column => column.Item,
                column => rows[1..].Select(row => double.Parse(row[column.Index], CultureInfo.InvariantCulture)).ToArray());
    }
}
