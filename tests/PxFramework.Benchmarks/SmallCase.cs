namespace PxFramework.Benchmarks;

/// <summary>Example 4 with p = 4 on 100×100 cells, where most of a run is start-up.</summary>
internal static class SmallCase
{
    private const string Config = "configs/example4.json";
    private const int Runs = 7;

    public static void AgainstFreeFem()
    {
        Table.Start("Example 4, p = 4, 100×100 cells, whole process",
            "px writes", "FreeFEM, no files", "px, one core", "Ratio", "px, two cores", "Ratio");
        Measurement peer = Peers.FreeFem(cells: 100, exponent: 4, Runs);
        Compare("no files", peer, cores => PublishedPx.Solve(cores, Runs, Config));
        Compare("its default files", peer, cores => PublishedPx.SolveAndWrite(cores, Runs, Config));
    }

    private static void Compare(string name, Measurement peer, Func<int, Measurement> solve)
    {
        var cells = new List<string> { name, $"{peer.Wall:0.00} s" };
        foreach (Measurement ours in new[] { solve(1), solve(2) })
        {
            Measurement.CheckAgreement("FreeFEM, energy", ours["energy"], peer["energy"], 1e-7);
            Measurement.CheckAgreement("FreeFEM, max", ours["max"], peer["max"], 1e-6);
            cells.Add($"{ours.Wall:0.00} s");
            cells.Add($"{peer.Wall / ours.Wall:0.0}×");
        }

        Table.Row([.. cells]);
    }
}
