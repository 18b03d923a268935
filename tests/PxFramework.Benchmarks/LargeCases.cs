namespace PxFramework.Benchmarks;

/// <summary>Example 4 with p = 4, at 10⁵ and 10⁶ unknowns, on a grid and on a Gmsh mesh.</summary>
internal static class LargeCases
{
    private const string Config = "configs/example4.json";

    public static void Scaling()
    {
        Table.Start("Example 4, p = 4, whole process: time and peak memory",
            "Mesh", "Vertices", "FEniCSx", "px, one core", "Ratio", "px, two cores", "Ratio", "Two cores over one");
        Measurement grid = Growth("grid", Grid(316), Grid(1000));
        Measurement gmsh = Growth("Gmsh", Gmsh(0.0068), Gmsh(0.00215));

        Table.Start("Where the time goes at 10⁶ unknowns, on one core, in seconds",
            ["Mesh", .. grid.Json.GetProperty("seconds").EnumerateObject().Select(phase => phase.Name)]);
        foreach ((string name, Measurement run) in new[] { ("grid", grid), ("Gmsh", gmsh) })
        {
            var phases = run.Json.GetProperty("seconds").EnumerateObject();
            Table.Row([name, .. phases.Select(phase => $"{phase.Value.GetDouble():0.00}")]);
        }
    }

    private static Pair Grid(int cells) => Compare("grid", $"{cells}", $"mesh.cells={cells}");

    private static Pair Gmsh(double size)
    {
        string path = Mesh(size);
        return Compare("Gmsh", path, "mesh.type=file", $"mesh.path={path}");
    }

    private static Pair Compare(string name, string mesh, params string[] assignments)
    {
        Measurement one = PublishedPx.Solve(1, 2, Config, assignments);
        Measurement two = PublishedPx.Solve(2, 2, Config, assignments);
        Measurement peer = Peers.Fenics("example4-p4", mesh, 1, run => run.Wall);
        Measurement.CheckAgreement($"{mesh}, energy", one["energy"], peer["energy"], 1e-7);
        Measurement.CheckAgreement($"{mesh}, max", one["max"], peer["max"], 1e-5);
        Table.Row(
            name,
            $"{one["vertices"]:N0}",
            peer.Cost,
            one.Cost,
            $"{peer.Wall / one.Wall:0.0}×",
            two.Cost,
            $"{peer.Wall / two.Wall:0.0}×",
            $"{one.Wall / two.Wall:0.00}×");
        return new(peer, one);
    }

    /// <summary>Prints how the costs grow, and returns px's larger run.</summary>
    private static Measurement Growth(string name, Pair small, Pair large)
    {
        static string Factors(Measurement from, Measurement to) =>
            $"{to.Wall / from.Wall:0.0}× time, {to.Gigabytes / from.Gigabytes:0.0}× memory";
        Table.Row($"{name}, growth", $"{large.Ours["vertices"] / small.Ours["vertices"]:0.0}×",
            Factors(small.Peer, large.Peer), Factors(small.Ours, large.Ours), "", "", "", "");
        return large.Ours;
    }

    private static string Mesh(double size)
    {
        string path = $"{PublishedPx.Folder}/square-{size}.msh";
        if (!File.Exists(path))
        {
            Measurement.Prepare(
                "gmsh", "tests/PxFramework.Benchmarks/square.geo", "-2", "-bin", "-clmax", $"{size}", "-o", path);
        }

        return path;
    }

    private sealed record Pair(Measurement Peer, Measurement Ours);
}
