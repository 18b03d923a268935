using PxFramework.Running;
using PxFramework.Solving;

namespace PxFramework.Benchmarks;

/// <summary>What bounds and adaptive refinement cost, warm and on one thread.</summary>
internal static class Adaptation
{
    private const string Electrodes = "configs/electrodes.json";

    public static void AgainstUniform()
    {
        Table.Start("The electrodes to an energy error of 1e-3", "Mesh", "Vertices", "Energy error", "Time", "Ratio");
        Outcome adaptive = Fastest(10, Electrodes, "adapt.tolerance=1e-3");
        Outcome uniform = CoarsestUniform(1e-3);
        Measurement.CheckAgreement("The electrodes' energy", adaptive.Solution.Energy, uniform.Solution.Energy, 2e-3);
        Row("uniform", uniform, "");
        Row("adaptive", adaptive, $"**{uniform.TotalSeconds / adaptive.TotalSeconds:0}×**");

        Table.Start("The cost of bounds, and of adaptive refinement to 1e-4",
            "Problem", "Bounds over the solve, at 300² cells", "Last mesh", "Whole run over a certified solve on it");
        Costs("p = 2", "configs/example4.json", "problem.p=2");
        Costs("p = 4", "configs/example4.json");
        Costs("p = 1.2 beside 4", "configs/example5.json");
        Costs("p = 2.5 + x y", "configs/example4.json", "problem.p=2.5+x*y");
        Costs("Bingham duct", "configs/bingham-duct.json");
    }

    private static void Row(string name, Outcome outcome, string ratio) => Table.Row(
        name, $"{outcome.Solution.Mesh.VertexCount:N0}", $"{outcome.Solution.Bounds.Error:0.00e0}", $"{outcome.TotalSeconds:0.000} s", ratio);

    /// <summary>The error goes with the cell size, so one small solve tells the size. Finding it is not charged.</summary>
    private static Outcome CoarsestUniform(double tolerance)
    {
        const int Refinements = 3;
        Outcome On(double size, int runs) => Fastest(runs, Electrodes, $"mesh.size={size}", $"mesh.refine={Refinements}");
        for (double size = 0.05 * tolerance / On(0.05, 1).Solution.Bounds.Error; ; size *= 0.96)
        {
            if (On(size, 2) is var outcome && outcome.Solution.Bounds.Error <= tolerance)
            {
                return outcome;
            }
        }
    }

    private static void Costs(string name, string config, params string[] assignments)
    {
        Outcome certified = Fastest(3, config, [.. assignments, "mesh.cells=300", "certify=true"]);
        Outcome adaptive = Fastest(3, config, [.. assignments, "mesh.cells=8", "adapt.tolerance=1e-4"]);
        Outcome last = Fastest(3, config, [.. assignments, "certify=true"], adaptive.Solution.Mesh);
        double bounds = certified.Solution.Seconds["certify"];
        Table.Row(
            name,
            $"{bounds / (certified.TotalSeconds - bounds):0.00}",
            $"{adaptive.Solution.Mesh.VertexCount:N0}",
            $"{adaptive.TotalSeconds / last.TotalSeconds:0.0}");
    }

    private static Outcome Fastest(int runs, string config, params string[] assignments) => Fastest(runs, config, assignments, null);

    private static Outcome Fastest(int runs, string config, string[] assignments, Mesh mesh)
    {
        using var job = new Job([config], assignments, []);
        Outcome best = Enumerable.Range(0, runs).Select(_ =>
        {
            using Plan plan = job.Plan();
            using var run = new Run(1);
            return plan.Solve(run, mesh: mesh);
        }).MinBy(outcome => outcome.TotalSeconds);
        return best.Solution.Converged ? best : throw new InvalidOperationException($"{config}: {best.Solution.Reason}");
    }
}
