using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Benchmarks;

/// <summary>The paper's seven cases on 100×100 cells.</summary>
internal static class PaperCases
{
    private static readonly string[] Names = ["example1", "example2", "example3", "example4-p1.15", "example4-p4", "example4-p50", "example5"];

    public static void Warm()
    {
        Table.Start("Warm solve on one thread: mesh, assembly and solve", "Case", "FEniCSx", "px", "Iterations (factorisations)", "Ratio");
        Array.ForEach(Names, name => Solve(name, runs: 5));
        var ratios = new List<double>();
        foreach (string name in Names)
        {
            (RecordedSolution ours, Measurement peer) =
                (Solve(name, runs: 10), Peers.Fenics(name, "100", 3, run => run["seconds"]));
            Measurement.CheckAgreement($"{name}, energy", ours.Solution.Energy, peer["energy"], 1e-7);
            Measurement.CheckAgreement($"{name}, max", ours.Solution.Max, peer["max"], 1e-5);
            ratios.Add(peer["seconds"] / ours.TotalSeconds);
            Table.Row(name, $"{1e3 * peer["seconds"]:0} ms", $"{1e3 * ours.TotalSeconds:0.0} ms",
                $"{ours.Solution.Iterations} ({ours.Solution.Factorizations})", $"{ratios[^1]:0.0}×");
        }

        Table.Row("geometric mean", "", "", "", $"**{Table.GeometricMean(ratios):0.0}×**");
    }

    public static void WholeProcess()
    {
        Table.Start("Whole process", "Case", "FEniCSx", "px, one core", "Ratio", "px, two cores", "Ratio");
        var ratios = new List<(double One, double Two)>();
        foreach (string name in Names)
        {
            (Measurement one, Measurement two) =
                (PublishedPx.Solve(1, 5, Config(name), "problem.exact=null"), PublishedPx.Solve(2, 5, Config(name), "problem.exact=null"));
            Measurement peer = Peers.Fenics(name, "100", 2, run => run.Wall);
            Measurement.CheckAgreement($"{name}, energy", one["energy"], peer["energy"], 1e-7);
            ratios.Add((peer.Wall / one.Wall, peer.Wall / two.Wall));
            Table.Row(name, $"{peer.Wall:0.00} s", $"{one.Wall:0.00} s", $"{ratios[^1].One:0.0}×", $"{two.Wall:0.00} s", $"{ratios[^1].Two:0.0}×");
        }

        Table.Row("geometric mean", "", "", $"**{Table.GeometricMean(ratios.Select(pair => pair.One)):0.0}×**",
            "", $"**{Table.GeometricMean(ratios.Select(pair => pair.Two)):0.0}×**");
    }

    public static void Published()
    {
        Table.Start("The published algorithm, warm, on one thread", "Case",
            "Octave (iterations)", "px, same algorithm (iterations)", "Ratio", "px, default", "Ratio");
        foreach (string name in Names)
        {
            (RecordedSolution same, RecordedSolution fast, Measurement peer) =
                (Solve(name, runs: 2, "configs/paper-method.json"), Solve(name, runs: 10), Peers.Octave(name));
            Measurement.CheckAgreement($"{name}, max", same.Solution.Max, peer["max"], 1e-3);
            Table.Row(
                name,
                $"{peer["seconds"]:0.0} s ({peer["steps"]})",
                $"{same.TotalSeconds:0.00} s ({same.Solution.Iterations})",
                $"{peer["seconds"] / same.TotalSeconds:0}×",
                $"{fast.TotalSeconds:0.000} s",
                $"{peer["seconds"] / fast.TotalSeconds:0}×");
        }
    }

    private static string Config(string name) => $"configs/{name.Replace("-p4", "")}.json";

    /// <summary>The peers measure no errors, so neither does px.</summary>
    private static RecordedSolution Solve(string name, int runs, params string[] layers)
    {
        LoadedConfig job = Configs.Load([Config(name), .. layers], ["problem.exact=null"]);
        return Enumerable.Range(0, runs).Select(_ =>
        {
            using PreparedSolve plan = job.Prepare();
            using var run = new RunResources(1);
            return plan.Solve(run);
        }).MinBy(outcome => outcome.TotalSeconds);
    }
}
