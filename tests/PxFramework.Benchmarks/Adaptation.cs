using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Benchmarks;

/// <summary>What bounds and adaptive refinement cost, warm and on one thread.</summary>
internal static class Adaptation
{
    private const string Electrodes = "configs/electrodes.json";

    public static void AgainstUniform()
    {
        Table.Start("The electrodes to an energy error of 1e-3", "Mesh", "Vertices", "Energy error", "Time", "Ratio");
        RecordedSolution adaptive = Fastest(10, Electrodes, "adapt.tolerance=1e-3");
        RecordedSolution uniform = CoarsestUniform(1e-3);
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

    private static void Row(string name, RecordedSolution outcome, string ratio) => Table.Row(
        name, $"{outcome.Solution.Mesh.VertexCount:N0}", $"{outcome.Solution.Bounds.Error:0.00e0}", $"{outcome.TotalSeconds:0.000} s", ratio);

    /// <summary>The error goes with the cell size, so one small solve tells the size. Finding it is not charged.</summary>
    private static RecordedSolution CoarsestUniform(double tolerance)
    {
        const int Refinements = 3;
        RecordedSolution On(double size, int runs) =>
            Fastest(runs, Electrodes, $"mesh.size={size}", $"mesh.refine={Refinements}");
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
        RecordedSolution certified = Fastest(3, config, [.. assignments, "mesh.cells=300", "certify=true"]);
        RecordedSolution adaptive = Fastest(3, config, [.. assignments, "mesh.cells=8", "adapt.tolerance=1e-4"]);
        RecordedSolution last = Fastest(3, config, [.. assignments, "certify=true"], adaptive.Solution.Mesh);
        double bounds = certified.Solution.Seconds["certify"];
        Table.Row(
            name,
            $"{bounds / (certified.TotalSeconds - bounds):0.00}",
            $"{adaptive.Solution.Mesh.VertexCount:N0}",
            $"{adaptive.TotalSeconds / last.TotalSeconds:0.0}");
    }

    private static RecordedSolution Fastest(int runs, string config, params string[] assignments) =>
        Fastest(runs, config, assignments, null);

    private static RecordedSolution Fastest(int runs, string config, string[] assignments, Mesh mesh)
    {
        LoadedConfig job = Configs.Load([config], assignments);
        RecordedSolution best = Enumerable.Range(0, runs).Select(_ =>
        {
            using PreparedSolve plan = job.Prepare();
            using var run = new RunResources(1);
            return plan.Solve(run, findMesh: mesh is null ? null : () =>
                new Mesh(mesh.X, mesh.Y, mesh.Triangles, mesh.Boundaries));
        }).MinBy(outcome => outcome.TotalSeconds);
        return best.Solution.Converged ? best : throw new InvalidOperationException($"{config}: {best.Solution.Reason}");
    }
}
