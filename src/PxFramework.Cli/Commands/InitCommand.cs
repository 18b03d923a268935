using System.CommandLine;
using System.Reflection;
using PxFramework.Composition;
using PxFramework.Output;
using PxFramework.Problems;
using PxFramework.Running;

namespace PxFramework.Cli.Commands;

/// <summary>Copies one of the repository's configurations, which px carries inside it, to the current folder.</summary>
internal sealed class InitCommand : Command
{
    private const string Starter = "problem", SchemaFile = "px.schema.json";

    private static readonly Assembly Resources = typeof(InitCommand).Assembly;

    public InitCommand()
        : base("init", "Writes a starter configuration, and the schema for editor completion, to the current folder.")
    {
        var example = new Argument<string>(
            "EXAMPLE")
        { Description = "An example to start from, such as example5.", DefaultValueFactory = _ => Starter };
        Add(example);
        SetAction(arguments => Write(arguments.GetValue(example)!));
    }

    private static int Write(string example)
    {
        string[] carried = Resources.GetManifestResourceNames();
        string[] examples = [.. carried.Where(file => file.EndsWith(".json", StringComparison.Ordinal))
            .Select(file => Path.GetFileNameWithoutExtension(file)).Order()];
        string name = Array.Find(examples, known =>
            example.Equals(known, StringComparison.OrdinalIgnoreCase) || example.Equals($"{known}.json", StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"'{example}' is not an example. {Spelling.Suggest(example, examples)}");

        // An example's mesh has the example's name.
        string[] files = [.. carried.Where(file => Path.GetFileNameWithoutExtension(file) == name)];
        if (Array.Find(files, Path.Exists) is { } taken)
        {
            throw new InputException($"{taken} exists already; move it away, or run px init in another folder.");
        }

        using var folder = new OutputFolder(".", [], []);
        Array.ForEach(files, file => folder.Write(file, stream => Resources.GetManifestResourceStream(file)!.CopyTo(stream)));
        if (!Path.Exists(SchemaFile))
        {
            using var job = new Job([], [], []);
            folder.WriteText(SchemaFile, Schema.Of(job.Catalog).ToJson(indented: true) + "\n");
        }

        Messages.Note($"wrote {string.Join(", ", folder.Commit())}; next: px solve {name}.json");
        return ExitCode.Success;
    }
}
