using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Benchmarks;

/// <summary>Problems with rigid parts, where Newton's method needs regularisation and continuation.</summary>
internal static class HardCases
{
    private const double Tolerance = 1e-6;

    /// <summary>Regularisation and rounding may keep a peer from the tolerance, but not this far from it.</summary>
    private const double Disagreement = 1e-3;

    public static void AgainstContinuation()
    {
        Table.Start("Hard cases, warm, on one thread: FEniCSx until it is within 1e-6 of px, and px to its own stop",
            "Case", "Newton", "ε shrinks by", "FEniCSx (steps)", "Distance from px", "px (iterations)", "Ratio");
        Compare("checkerboard", "tests/PxFramework.Benchmarks/problems/checkerboard.json");
        Compare("duct", "configs/bingham-duct.json");
    }

    private static void Compare(string name, string config)
    {
        RecordedSolution ours = Fastest(config);
        if (!ours.Solution.Converged)
        {
            throw new InvalidOperationException($"px did not converge on the {name}: {ours.Solution.Reason}");
        }

        string answer = Save(name, ours.Solution);
        double nearest = double.PositiveInfinity;
        foreach (string method in new[] { "primal", "primal-dual" })
        {
            Measurement peer = Peers.FenicsContinuation(name, method, answer);
            nearest = Math.Min(nearest, peer["error"]);
            string shortfall = peer["error"] <= Tolerance ? "" : ", short of 1e-6";
            Table.Row(
                name,
                method,
                $"{peer["shrink"]}",
                $"{peer["seconds"]:0.000} s ({peer["steps"]})",
                $"{peer["error"]:0.0e0}{shortfall}",
                $"{ours.TotalSeconds:0.000} s ({ours.Solution.Iterations})",
                $"{peer["seconds"] / ours.TotalSeconds:0.0}×");
        }

        if (!(nearest <= Disagreement))
        {
            throw new InvalidOperationException($"On the {name}, FEniCSx comes no nearer to px than {nearest:0.0e0}.");
        }
    }

    private static RecordedSolution Fastest(string config)
    {
        LoadedConfig job = Configs.Load([config], []);
        return Enumerable.Range(0, 10).Select(_ =>
        {
            using PreparedSolve plan = job.Prepare();
            using var run = new RunResources(1);
            return plan.Solve(run);
        }).MinBy(outcome => outcome.TotalSeconds);
    }

    /// <summary>Writes x, y and u of each vertex as doubles, and returns the file's path.</summary>
    private static string Save(string name, Solution solution)
    {
        Directory.CreateDirectory(PublishedPx.Folder);
        string path = $"{PublishedPx.Folder}/{name}.answer";
        using var file = new BinaryWriter(File.Create(path));
        for (int i = 0; i < solution.Values.Length; i++)
        {
            file.Write(solution.Mesh.X[i]);
            file.Write(solution.Mesh.Y[i]);
            file.Write(solution.Values[i]);
        }

        return path;
    }
}
