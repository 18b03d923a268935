using PxFramework.Discretization;

namespace PxFramework.Tests.Solving;

public sealed class RenumberingTests
{
    private const int Cells = 130;

    [Fact]
    public void Only_a_scattered_mesh_is_renumbered_and_only_once()
    {
        Mesh grid = Grid();

        Assert.False(Locality.IsScattered(grid));
        Assert.True(Locality.IsScattered(Shuffle(grid).Mesh));
        Assert.False(Locality.IsScattered(Renumbering.AlongCurve(Shuffle(grid).Mesh).Sorted));
    }

    [Fact]
    public void A_shuffled_mesh_gives_the_same_results_in_its_own_order()
    {
        Mesh grid = Grid();
        (Mesh shuffled, int[] vertexPlaces, int[] trianglePlaces) = Shuffle(grid);
        double[] observed = [];
        using var solver = new Solver(Setup.Services());

        Solution plain = solver.Solve(grid, ProblemOn(grid));
        Solution sorted = solver.Solve(
            shuffled, ProblemOn(shuffled), new SolveOptions { Observer = state => observed = state.Values.ToArray() });

        Assert.True(sorted.Converged);
        Assert.Same(shuffled, sorted.Mesh);
        Assert.Equal(observed, sorted.Values.ToArray());
        Assert.Equal(plain.BoundaryFluxes["left"], sorted.BoundaryFluxes["left"], 1e-7);
        Assert.All(Enumerable.Range(0, grid.VertexCount), v =>
        {
            Assert.Equal(plain.Values[v], sorted.Values[vertexPlaces[v]], 1e-7);
            Assert.Equal(plain.ExactValues[v], sorted.ExactValues[vertexPlaces[v]]);
        });
        Assert.All(Enumerable.Range(0, grid.TriangleCount), t =>
        {
            Assert.Equal(plain.Exponents[t], sorted.Exponents[trianglePlaces[t]]);
            Assert.Equal(plain.FluxOn(t).X, sorted.FluxOn(trianglePlaces[t]).X, 1e-5);
        });
    }

    private static Mesh Grid()
    {
        Mesh square = Setup.Mesh($"'type': 'rectangle', 'cells': {Cells}");
        var half = new MeshRegion("half", null, [.. Enumerable.Range(0, square.TriangleCount / 2)]);
        return new Mesh(square.X, square.Y, square.Triangles, square.Boundaries, [half]);
    }

    private static Problem ProblemOn(Mesh mesh) => new()
    {
        P = Field.PerTriangle([.. Enumerable.Range(0, mesh.TriangleCount).Select(t => 2 + mesh.Barycentre(t).X)]),
        F = 1,
        Exact = new Field((x, y) => x - 2 * y),
        Boundaries = { ["top"] = BoundaryCondition.Robin(2, 1) },
        Regions = { ["half"] = new RegionData { A = 3 } },
    };

    private static (Mesh Mesh, int[] VertexPlaces, int[] TrianglePlaces) Shuffle(Mesh mesh)
    {
        var random = new Random(1);
        int[] vertices = [.. Enumerable.Range(0, mesh.VertexCount).OrderBy(_ => random.Next())];
        int[] triangles = [.. Enumerable.Range(0, mesh.TriangleCount).OrderBy(_ => random.Next())];
        double[] x = new double[vertices.Length], y = new double[vertices.Length];
        var corners = new int[mesh.Corners.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            int vertex = corners[3 * triangles[i / 3] + i % 3] = vertices[mesh.Corners[i]];
            x[vertex] = mesh.X[mesh.Corners[i]];
            y[vertex] = mesh.Y[mesh.Corners[i]];
        }

        var shuffled = new Mesh(
            x,
            y,
            corners,
            mesh.Boundaries.Select(part => part.With([.. part.Edges.ToArray().Select(v => vertices[v])])),
            mesh.Regions.Select(part =>
                new MeshRegion(part.Name, null, [.. part.Triangles.ToArray().Select(t => triangles[t])])));
        return (shuffled, vertices, triangles);
    }
}
