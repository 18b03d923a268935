namespace PxFramework.Benchmarks;

/// <summary>Example 4 with p = 4, at 10⁵ and 10⁶ unknowns, on a grid and on a Gmsh mesh.</summary>
internal static class LargeCases
{
    public static void Scaling()
    {
        Table.Start("Example 4, p = 4, whole process", "Mesh", "Vertices", "FEniCSx", "px, one core", "Ratio", "px, two cores", "Ratio");
        (Measurement Peer, Measurement Ours)[] grid = [.. new[] { 316, 1000 }.Select(cells => Compare("grid", $"{cells}", $"mesh.cells={cells}"))];
        Growth("grid", grid[0], grid[1]);
        (Measurement Peer, Measurement Ours)[] gmsh =
            [.. new[] { 0.0068, 0.00215 }.Select(Mesh).Select(path => Compare("Gmsh", path, "mesh.type=file", $"mesh.path={path}"))];
        Growth("Gmsh", gmsh[0], gmsh[1]);

        Table.Start("Where the time goes at 10⁶ unknowns, on one core, in seconds",
            ["Mesh", .. grid[1].Ours.Json.GetProperty("seconds").EnumerateObject().Select(phase => phase.Name)]);
        foreach ((string name, Measurement run) in new[] { ("grid", grid[1].Ours), ("Gmsh", gmsh[1].Ours) })
        {
            Table.Row([name, .. run.Json.GetProperty("seconds").EnumerateObject().Select(phase => $"{phase.Value.GetDouble():0.0}")]);
        }
    }

    private static (Measurement Peer, Measurement Ours) Compare(string name, string mesh, params string[] assignments)
    {
        (Measurement one, Measurement two) =
            (PublishedPx.Solve(1, 2, "configs/example4.json", assignments), PublishedPx.Solve(2, 2, "configs/example4.json", assignments));
        Measurement peer = Peers.Fenics("example4-p4", mesh, 1, run => run.Wall);
        Measurement.CheckAgreement($"{mesh}, energy", one["energy"], peer["energy"], 1e-7);
        Measurement.CheckAgreement($"{mesh}, max", one["max"], peer["max"], 1e-5);
        static string Cost(Measurement run) => $"{run.Wall:0.0} s, {run.Gigabytes:0.00} GB";
        Table.Row(name, $"{one["vertices"]:N0}", Cost(peer), Cost(one), $"{peer.Wall / one.Wall:0.0}×", Cost(two), $"{peer.Wall / two.Wall:0.0}×");
        return (peer, one);
    }

    private static void Growth(string name, (Measurement Peer, Measurement Ours) small, (Measurement Peer, Measurement Ours) large)
    {
        static string Factors(Measurement from, Measurement to) => $"{to.Wall / from.Wall:0.0}× time, {to.Gigabytes / from.Gigabytes:0.0}× memory";
        Table.Row($"{name}, growth", $"{large.Ours["vertices"] / small.Ours["vertices"]:0.0}×",
            Factors(small.Peer, large.Peer), Factors(small.Ours, large.Ours), "", "", "");
    }

    private static string Mesh(double size)
    {
        string path = $"{PublishedPx.Folder}/square-{size}.msh";
        if (!File.Exists(path))
        {
            Measurement.Prepare("gmsh", "tests/PxFramework.Benchmarks/square.geo", "-2", "-bin", "-clmax", $"{size}", "-o", path);
        }

        return path;
    }
}
