using System.CommandLine;
using System.Text.Json.Nodes;

namespace PxFramework.Cli.Commands;

internal sealed class CheckCommand : ConfigCommand
{
    private readonly Option<string> output =
        new("--out") { Description = "Draws the mesh, with its names, in this folder.", HelpName = "folder" };

    public CheckCommand()
        : base("check", "Checks a configuration, its mesh and its data, and prints it with every default filled in.")
    {
        Add(output);
        Add(new Option<bool>("--json") { Description = "Changes nothing: the output is always JSON." });
    }

    protected override SolveOptions OptionsFor(string name, ParseResult arguments) =>
        new() { OutputFolder = arguments.GetValue(output) };

    protected override int Execute(Job job, ParseResult arguments)
    {
        Inspection inspection = job.Check();
        Mesh mesh = inspection.Mesh;
        Messages.Json(inspection.Configuration);
        int code = arguments.GetValue(
            output) is { } folder ? Messages.Write(folder, fail => job.WriteMesh(mesh, fail)) : ExitCode.Success;
        Messages.Warnings(job);
        Messages.Note($"valid: {mesh.VertexCount:N0} vertices, {mesh.TriangleCount:N0} triangles; "
            + $"boundaries: {Names(mesh.Boundaries)}; regions: {Names(mesh.Regions)}");
        Messages.Note(
            $"law: {Laws(JsonNode.Parse(inspection.Configuration, new() { PropertyNameCaseInsensitive = true })!["problem"]!)}");
        foreach ((string key, string description) in inspection.Laws)
        {
            Messages.Note($"{key}: {description}");
        }

        if (mesh.Points.Count > 0)
        {
            Messages.Note($"points: {Names(mesh.Points)}");
        }

        foreach ((string name, string description) in inspection.Data)
        {
            Messages.Note($"data.{name}: {description}");
        }

        return code;
    }

    /// <summary>The problem's law, and then those of the regions that have their own.</summary>
    private static string Laws(JsonNode problem)
    {
        IEnumerable<string> own =
            from region in problem["regions"]?.AsObject() ?? []
            where region.Value?["law"] is not null
            select $"in {region.Key}: {NameOf(region.Value!["law"])}";
        return string.Join("; ", own.Prepend(NameOf(problem["law"])));
    }

    private static string NameOf(JsonNode? law) =>
        (law is JsonObject options ? options["type"] : law)?.ToString() ?? "power";

    private static string Names(IReadOnlyList<MeshGroup> groups) => groups.Count == 0
        ? "none"
        : string.Join(", ", groups.Select(group => group.Name));
}
