using PxFramework.Configuration;
using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Benchmarks;

/// <summary>The square duct, by the defaults and by plain ALG2: one fixed penalty r, and no accelerator.</summary>
internal static class BinghamFlow
{
    private const double Tolerance = 1e-6;
    private const int MostIterations = 20_000;

    /// <summary>A run of more iterations takes seconds, and is timed once.</summary>
    private const int LongRun = 3_000;

    /// <summary>Leaves the end of a run to maxIterations, so that neither method pays for its stopping rule.</summary>
    private static readonly string[] NeverStop = ["stopping=absolute-change", "stopping.tolerance=1e-300"];

    /// <summary>One job for all runs, so that the plugins are loaded and compiled once.</summary>
    private static readonly LoadedConfig Duct = Configs.Load(["configs/bingham-duct.json"]);

    public static void AgainstAlg2()
    {
        Table.Start("Bingham flow, warm, on one thread: time until u is within 1e-6 of the converged solution",
            "Yield stress", "Best r", "ALG2 (iterations)", "px (iterations)", "Ratio", "px, to its own stop", "Ratio");
        foreach ((double yield, double guess) in new[] { (0.4, 32.0), (0.6, 64.0), (0.9, 256.0) })
        {
            string[] duct = [$"parameters.tau={yield}"];
            double[] reference = Reference(duct);
            (double r, int plainCount) = BestPenalty(duct, reference, guess);
            int ourCount = IterationsToReach(reference, duct, MostIterations)
                ?? throw new InvalidOperationException(
                    $"Yield stress {yield}: px stops further than {Tolerance} from the solution.");

            int plainRuns = plainCount > LongRun ? 1 : 2;
            RecordedSolution plain = Fastest(plainRuns, [.. Plain(duct, r), $"maxIterations={plainCount}"]);
            RecordedSolution ours = Fastest(10, [.. duct, $"maxIterations={ourCount}"]);
            RecordedSolution whole = Fastest(10, duct);
            Measurement.CheckAgreement($"Yield stress {yield}, max", whole.Solution.Max, plain.Solution.Max, 10 * Tolerance);
            Table.Row(
                $"{yield}",
                $"{r:0.#}",
                Cell(plain),
                Cell(ours),
                $"{plain.TotalSeconds / ours.TotalSeconds:0.0}×",
                Cell(whole),
                $"{plain.TotalSeconds / whole.TotalSeconds:0.0}×");
        }
    }

    private static string Cell(RecordedSolution outcome) =>
        $"{outcome.TotalSeconds:0.000} s ({outcome.Solution.Iterations})";

    private static string[] Plain(string[] duct, double r) =>
        [.. duct, .. NeverStop, "penalty=fixed", $"penalty.value={r}", "accelerator=none"];

    private static double[] Reference(string[] duct)
    {
        Solution solution = Solve([.. duct, "stopping.tolerance=1e-10"]).Solution;
        return solution.Converged
            ? solution.Values.ToArray()
            : throw new InvalidOperationException($"The reference for {duct[0]} did not converge: {solution.Reason}");
    }

    /// <summary>
    /// Scans r up and then down from a guess, in steps of √2, until two in a row have lost.
    /// A run is dropped at the best count so far, as an iteration costs the same at any r.
    /// </summary>
    private static (double R, int Iterations) BestPenalty(string[] duct, double[] reference, double guess)
    {
        int? Count(double r, int limit) => IterationsToReach(reference, Plain(duct, r), limit);

        int first = Count(guess, MostIterations)
            ?? throw new InvalidOperationException($"ALG2 does not converge at r = {guess} for {duct[0]}.");
        (double R, int Iterations) best = (guess, first);
        foreach (double factor in new[] { Math.Sqrt(2), Math.Sqrt(0.5) })
        {
            int losses = 0;
            for (double r = guess * factor; losses < 2; r *= factor)
            {
                losses++;
                if (Count(r, best.Iterations - 1) is { } count)
                {
                    best = (r, count);
                    losses = 0;
                }
            }
        }

        return best;
    }

    /// <summary>The first iteration within the tolerance, relative and in the maximum norm, or null if there is none.</summary>
    private static int? IterationsToReach(double[] reference, string[] assignments, int limit)
    {
        double allowed = Tolerance * reference.Max();
        int? first = null;
        using var reached = new CancellationTokenSource();
        Solve([.. assignments, $"maxIterations={limit}"], state =>
        {
            if (first is null && IsWithin(allowed, reference, state.Values))
            {
                first = state.Iteration;
                reached.Cancel();
            }
        }, reached.Token);
        return first;
    }

    private static bool IsWithin(double allowed, double[] reference, ReadOnlySpan<double> u)
    {
        for (int i = 0; i < u.Length; i++)
        {
            if (!(Math.Abs(u[i] - reference[i]) <= allowed))
            {
                return false;
            }
        }

        return true;
    }

    private static RecordedSolution Fastest(int runs, string[] assignments) =>
        Enumerable.Range(0, runs).Select(_ => Solve(assignments)).MinBy(outcome => outcome.TotalSeconds);

    private static RecordedSolution Solve(
        string[] assignments, Action<IterationState> observer = null, CancellationToken cancellation = default)
    {
        using PreparedSolve plan = Duct.Prepare(Assignments.ToLayer(assignments, "--set"));
        using var run = new RunResources(1, cancellation);
        return plan.Solve(run, new SolveOptions { Observer = observer });
    }
}
