using PxFramework.Adaptivity;
using PxFramework.Discretization;
using static PxFramework.Testing.Setup;

namespace PxFramework.Tests.Bounds;

public sealed class AdaptTests
{
    /// <summary>The published energy of the L-shape with p = 2 and f = 1.</summary>
    private const double LShapeEnergy = -0.107037901110273;

    private const string LShape = "'mesh': { 'type': 'l-shape', 'size': 2, 'cells': 4 }, 'problem': { 'p': 2, 'f': 1 }";

    [Fact]
    public void It_meets_the_tolerance_without_much_overshoot_on_meshes_that_grow_fast()
    {
        Solution solution = Converged($"{LShape}, 'adapt': {{ 'tolerance': 5e-4 }}");

        Assert.InRange(solution.Bounds.Error, 2.5e-4, 5e-4);
        Assert.All(solution.Adaptation, step => Assert.InRange(LShapeEnergy, step.EnergyLower, step.EnergyUpper));
        Assert.Equal(solution.Mesh.VertexCount, solution.Adaptation[^1].Vertices);
        Assert.InRange(solution.Adaptation.Sum(step => step.Vertices), 0, 2 * solution.Mesh.VertexCount);
    }

    [Theory]
    [InlineData("'type': 'disc', 'size': 0.5")]
    [InlineData("'type': 'rectangle', 'x': [0, 10], 'cells': 3")]
    [InlineData("'type': 'polygon', 'outline': [[0, 0], [3, 0], [3, 2], [0, 1]], 'holes': [{ 'circle': { 'center': "
        + "[2, 0.8], 'radius': 0.4 } }], 'size': 0.7")]
    public void Bisection_keeps_a_mesh_conforming_with_its_angles_names_and_curves(string section)
    {
        (Mesh first, var random) = (Mesh(section), new Random(1));
        var bisection = new Bisection(first);
        for (int cut = 0; cut < 3000; cut++)
        {
            bisection.Cut(cut % 3 == 0 ? 0 : random.Next(bisection.TriangleCount));
        }

        Mesh fine = bisection.ToMesh();
        var validated = new Mesh(fine.X, fine.Y, fine.Triangles, fine.Boundaries) { Curves = fine.Curves };

        Assert.Equal(fine.Corners, validated.Corners);
        Assert.Equal(validated.Outline.Length, fine.Outline.Length);
        Assert.Equal(validated.Outline.Length, fine.Boundaries.Sum(part => part.Edges.Length));
        Near.Relative(validated.Area, fine.Area, 1e-12);
        Assert.InRange(LeastAngle(fine), 0.4 * LeastAngle(first), 2);
        Assert.All(Bends.KnownCurves(fine), curve =>
        {
            int vertex = BoundaryTerms.Ends(curve.Key).To;
            Assert.Equal(fine.X[vertex], curve.Value(fine.X[vertex], fine.Y[vertex]).X, 1e-12);
        });
    }

    [Fact]
    public void Values_per_triangle_and_regions_carry_over()
    {
        Mesh grid = Mesh("'type': 'rectangle', 'x': [0, 1], 'y': [0, 1], 'cells': 4");
        int[] all = [.. Enumerable.Range(0, grid.TriangleCount)];
        var mesh = new Mesh(
            grid.X, grid.Y, grid.Triangles, regions: [new("top", null, [.. all.Where(t => grid.Barycentre(t).Y > 0.75)])]);
        var problem = new Problem
        {
            P = Field.PerTriangle([.. all.Select(t => grid.Barycentre(t).X < 0.5 ? 2.0 : 3)]),
            F = 1,
            Regions = { ["top"] = new RegionData { P = 4 } },
        };
        using var solver = new Solver(Services());
        var heard = new List<AdaptationStep>();

        Solution solution = solver.Solve(
            mesh, problem, new SolveOptions { Settings = """{ "adapt": { "tolerance": 3e-3 } }""", MeshObserver = heard.Add });

        Assert.True(solution is { Converged: true, Bounds.IsGuaranteed: true, Adaptation.Count: > 2 });
        Assert.Equal(solution.Adaptation, heard);
        Assert.All(Enumerable.Range(0, solution.Mesh.TriangleCount), t =>
            Assert.Equal(
                solution.Mesh.Barycentre(t) switch { (_, > 0.75) => 4, ( < 0.5, _) => 2, _ => 3 }, solution.Exponents[t]));
    }

    [Fact]
    public void It_finds_a_narrow_source_and_drops_the_warning_about_the_first_mesh()
    {
        const string Problem =
            "'mesh': { 'type': 'disc', 'size': 0.4 }, 'problem': { 'p': 2, 'f': '(x^2 + y^2 < 1e-4) / (pi * 1e-4)' }";

        Solution solution = Converged($"{Problem}, 'adapt': {{ 'tolerance': 1e-2 }}");

        Assert.InRange(-(Math.Log(100) + 0.25) / (4 * Math.PI), solution.Bounds.Lower, solution.Bounds.Upper);
        Assert.Empty(solution.Warnings);
    }

    [Theory]
    [InlineData(LShape + ", 'adapt': { 'maxVertices': 500 }", "adapt.maxVertices (500)")]
    [InlineData("'mesh': { 'type': 'rectangle', 'x': [-1, 1], 'y': [-1, 1], 'cells': 4, 'diagonals': 'crossed' }, 'adapt': true, "
        + "'problem': { 'p': 'if(abs(x) < abs(y), 3, 1.5)', 'g': '4 * y / max(abs(x), abs(y))' }", "Lavrentiev")]
    [InlineData("'mesh': { 'type': 'rectangle', 'cells': 4 }, 'adapt': {}, 'problem': { 'p': 3, 'g': 'x > 0.3' }", "jump")]
    public void A_tolerance_that_is_not_met_is_not_converged_and_has_a_cause(string config, string cause)
    {
        Solution solution = Solve(config);

        Assert.False(solution.Converged);
        Assert.Contains(cause, solution.Reason, StringComparison.Ordinal);
        Assert.Equal(solution.Adaptation[^1].Vertices, solution.Mesh.VertexCount);
    }

    [Fact]
    public void A_fluid_that_is_just_at_rest_converges_only_with_a_proof_of_that()
    {
        Solution solution = Solve(
            $"{Square(8)}, 'adapt': true, 'problem': {{ 'p': 2, 'f': 2, 'law': {{ 'type': 'yield-stress', 'yield': 1.1 }} }}");

        Assert.Equal(0, solution.Max);
        Assert.Equal(solution.Bounds.Lower == 0, solution.Converged);
        Assert.InRange(solution.Mesh.VertexCount, 0, 20_000);
    }

    [Fact]
    public void An_interrupted_run_returns_the_last_finished_mesh()
    {
        using var solver = new Solver(Services());
        using var interruption = new CancellationTokenSource();
        int meshes = 0;
        var options = new SolveOptions
        {
            Settings = """{ "adapt": true }""",
            MeshObserver = _ => meshes++,
            Observer = _ => (meshes == 2 ? interruption : null)?.Cancel(),
        };

        Solution solution =
            solver.Solve(Mesh("'type': 'l-shape', 'cells': 4"), new Problem { P = 3, F = 1 }, options, interruption.Token);

        Assert.True(solution is { Converged: false, Adaptation.Count: 2, Bounds.IsGuaranteed: true });
        Assert.Equal(solution.Adaptation[1].Vertices, solution.Mesh.VertexCount);
        Assert.Contains("interrupted", solution.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("'adapt': { 'tolerance': 0 }", "adapt.tolerance")]
    [InlineData("'adapt': { 'tolerence': 1e-3 }", "tolerance")]
    [InlineData("'adapt': 1e-3", "adapt")]
    [InlineData("'certify': 'yes'", "true or false")]
    public void Bad_settings_are_refused(string settings, string words) =>
        Refused(() => Solve($"{LShape}, {settings}"), words);

    private static double LeastAngle(Mesh mesh) => Enumerable.Range(0, mesh.Corners.Length).Min(k =>
    {
        (double x1, double y1) = mesh.Normal(mesh.Corners[k], mesh.Corners[Sides.Next(k)]);
        (double x2, double y2) = mesh.Normal(mesh.Corners[k], mesh.Corners[Sides.Previous(k)]);
        return Math.Acos(x1 * x2 + y1 * y2);
    });
}
