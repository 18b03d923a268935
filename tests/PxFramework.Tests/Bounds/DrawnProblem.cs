namespace PxFramework.Tests.Bounds;

/// <summary>A random problem whose data every refinement of its mesh holds exactly.</summary>
internal sealed class DrawnProblem
{
    private static readonly string[] Laws =
    [
        "{ 'type': 'power' }",
        "{ 'type': 'power' }",
        "{ 'type': 'yield-stress', 'yield': 0.15 }",
        "{ 'type': 'double-phase', 'q': 3.5, 'b': 0.3 }",
        "{ 'type': 'carreau', 'time': 4 }",
        "{ 'type': 'table', 'points': [[0.2, 0.1], [0.5, 1], [1, 1.2]] }",
        "{ 'type': 'formula', 'flux': '8 * t / sqrt(1 + t^2)' }",
    ];

    private readonly Random random;

    public DrawnProblem(int seed, Solver solver)
    {
        random = new Random(seed);
        Mesh = DrawMesh();
        string law = Pick(Laws);
        HasBoundedFlux = law == Laws[^1];
        double p = Pick(1.1, 1.5, 2, 2, 3, 6, 20);
        Problem = new Problem
        {
            Law = solver.CreateLaw(law.Replace('\'', '"')),
            P = p,
            F = Pick(0, 1, -3),
            C = Pick(0, 0, 1e-6, 5, 1e3),
            G = Level,
            Regions = { ["half"] = new RegionData { P = Pick(p, p, 1.3, 4), A = Pick(1, 1, 1e-3, 1e4), F = Pick(0, 2), C = Pick(0, 0, 2) } },
        };

        // Dirichlet values all meet at the level, so that the energy is finite.
        foreach (string side in (string[])["left", "bottom", "right", "line"])
        {
            Problem.Boundaries[side] = Pick(
                BoundaryCondition.Dirichlet(Level),
                BoundaryCondition.Neumann(Pick(0, 0, 0.4)),
                BoundaryCondition.Robin(Pick(1e-3, 2, 1e5), Pick(0, 1)));
        }

        if (law.Contains("power", StringComparison.Ordinal) && p > 2 && random.Next(2) == 0)
        {
            Problem.Points["source"] = PointCondition.Source(0.7, Pick((0.75, 0.25), (0.81, 0.63), (0.875, 0.5)));
            Problem.Points["pin"] = PointCondition.Value(Level + 0.2, (0.75, 0.75));
        }
    }

    public Mesh Mesh { get; }

    public Problem Problem { get; }

    /// <summary>Such a problem may have no solution, and no finite lower bound.</summary>
    public bool HasBoundedFlux { get; }

    private double Level => field != 0 ? field : field = Pick(1e-9, 0.5, -20);

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>A square with a region on its left and an interior curve, whose other vertices are shaken.</summary>
    private Mesh DrawMesh()
    {
        Mesh grid = Setup.Mesh(
            $"'type': 'rectangle', 'x': [0, 1], 'y': [0, 1], 'cells': 4, 'diagonals': '{Pick("left", "right", "crossed")}'");
        double Shake(double value) => value is 0 or 0.5 or 0.75 or 1 ? value : value + 0.04 * (random.NextDouble() - 0.5);
        int[] line = [.. Enumerable.Range(0, grid.VertexCount).Where(v => grid.X[v] == 0.5 && grid.Y[v] <= 0.5)
            .OrderBy(v => grid.Y[v])];
        return new Mesh(
            [.. grid.XArray.Select(Shake)],
            [.. grid.YArray.Select(Shake)],
            grid.Triangles,
            [.. grid.Boundaries, new MeshBoundary("line", null, [line[0], line[1], line[1], line[2]])],
            [new MeshRegion(
                "half", null, [.. Enumerable.Range(0, grid.TriangleCount).Where(t => grid.Barycentre(t).X < 0.5)])]);
    }
}
