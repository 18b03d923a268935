namespace PxFramework.Benchmarks;

/// <summary>The L-shape of Béreš and Valdman (arXiv 2407.04706), with p = 3: mild enough for plain Newton.</summary>
internal static class LShape
{
    private const string Config = "tests/PxFramework.Benchmarks/problems/l-shape.json";
    private const string CellsVariable = "PX_LSHAPE_CELLS";

    /// <summary>A size whose energy is given in their repository, Beremi/fenics_nonlinear_energies.</summary>
    private const int PublishedCells = 256;
    private const double PublishedEnergy = -7.958292;

    public static void AgainstMultigrid()
    {
        int cells = Cells();
        Table.Start("The L-shape, p = 3, against plain Newton with multigrid, on one core",
            "Cells across", "Vertices", "Timed", "FEniCSx (steps)", "px (iterations)", "Ratio");
        Measurement.CheckAgreement("The published energy", Compare(PublishedCells)["energy"], PublishedEnergy, 1e-7);
        if (cells != PublishedCells)
        {
            Compare(cells);
        }
    }

    private static int Cells()
    {
        string text = Environment.GetEnvironmentVariable(CellsVariable) ?? "1024";
        return int.TryParse(text, out int cells) && cells >= 4 && cells % 2 == 0
            ? cells
            : throw new InvalidOperationException($"{CellsVariable} is '{text}'; it must be even, and at least 4.");
    }

    private static Measurement Compare(int cells)
    {
        int runs = cells > PublishedCells ? 1 : 3;
        Measurement ours = PublishedPx.Solve(1, runs, Config, $"mesh.cells={cells}");
        Measurement peer = Peers.FenicsLShape(cells, runs);
        Measurement.CheckAgreement($"L-shape {cells}, energy", ours["energy"], peer["energy"], 1e-7);
        Measurement.CheckAgreement($"L-shape {cells}, min", ours["min"], peer["min"], 1e-6);

        double seconds = ours.Json.GetProperty("seconds").GetProperty("total").GetDouble();
        Table.Row(
            $"{cells}",
            $"{ours["vertices"]:N0}",
            "mesh, assembly and solve",
            $"{peer["seconds"]:0.00} s ({peer["steps"]})",
            $"{seconds:0.00} s ({ours["iterations"]})",
            $"{peer["seconds"] / seconds:0.0}×");
        Table.Row("", "", "whole process", peer.Cost, ours.Cost, $"{peer.Wall / ours.Wall:0.0}×");
        return ours;
    }
}
