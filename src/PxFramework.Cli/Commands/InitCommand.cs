using System.CommandLine;
using System.Reflection;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using PxFramework.Words;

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

        List<(string Name, Stream Content)> contents =
            [.. files.Select(file => (file, Resources.GetManifestResourceStream(file)!))];
        if (!Path.Exists(SchemaFile))
        {
            using var solver = new Solver(new ServiceCollection().AddShippedPlugins());
            using Job job = solver.Open();
            contents.Add((SchemaFile, new MemoryStream(Encoding.UTF8.GetBytes(job.DescribeSchema() + "\n"))));
        }

        WriteAllOrNone(contents);
        Messages.Note($"wrote {string.Join(", ", contents.Select(file => file.Name))}; next: px solve {name}.json");
        return ExitCode.Success;
    }

    private static void WriteAllOrNone(List<(string Name, Stream Content)> contents)
    {
        var made = new List<string>();
        try
        {
            foreach ((string name, Stream content) in contents)
            {
                using var file = new FileStream(name, FileMode.CreateNew);
                made.Add(name);
                content.CopyTo(file);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            made.ForEach(File.Delete);
            throw new InputException(
                $"the current folder cannot be written: {exception.Message.TrimEnd('.')}. Run px init in another.", exception);
        }
    }
}
