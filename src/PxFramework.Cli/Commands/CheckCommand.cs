using System.CommandLine;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Discretization;
using PxFramework.Running;
using PxFramework.Solving;

namespace PxFramework.Cli.Commands;

internal sealed class CheckCommand : JobCommand
{
    public CheckCommand()
        : base("check", "Checks a configuration, its mesh and its data, and prints it with every default filled in.") =>
        Add(new Option<bool>("--json") { Description = "Changes nothing: the output is always JSON." });

    protected override int Execute(Job job, ParseResult arguments)
    {
        using Plan plan = job.Plan();
        foreach ((_, var overrides) in plan.Variants)
        {
            job.Plan(overrides).Dispose();
        }

        using var interruption = new Interruption();
        using var run = new Run(Environment.ProcessorCount, interruption.Token);
        Mesh mesh = new DiscreteProblem(plan.Mesher.Create(run), plan.LoadProblem(run), run).Mesh;
        _ = plan.MethodOn(mesh, run);
        Messages.Json(plan.Resolved);
        Delivery.ShowWarnings(run);
        Messages.Note(
            $"valid: {mesh.VertexCount:N0} vertices, {mesh.TriangleCount:N0} triangles; boundaries: {Names(mesh.Boundaries)}; regions: {Names(mesh.Regions)}");
        Messages.Note($"law: {Laws((Section)plan.Resolved["problem"]!)}");
        if (mesh.Points.Count > 0)
        {
            Messages.Note($"points: {Names(mesh.Points)}");
        }

        foreach (var data in plan.Data)
        {
            Messages.Note($"data.{data.Name}: {data.Description}");
        }

        return ExitCode.Success;
    }

    /// <summary>The problem's law, and then those of the regions that have their own.</summary>
    private static string Laws(Section problem)
    {
        IEnumerable<string> own =
            from region in (problem["regions"] as Section)?.Entries ?? []
            let law = (region.Value as Section)?["law"]
            where law is not null
            select $"in {region.Key}: {NameOf(law)}";
        return string.Join("; ", own.Prepend(NameOf(problem["law"])));
    }

    private static string? NameOf(Setting? law) =>
        ((law is Section options ? options["type"] : law) as Scalar)?.Text ?? ComponentKind.Law.Default;

    private static string Names(IReadOnlyList<MeshGroup> groups) =>
        groups.Count == 0 ? "none" : string.Join(", ", groups.Select(group => group.Name));
}
