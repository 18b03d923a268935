using System.CommandLine;
using PxFramework.Running;

namespace PxFramework.Cli.Commands;

/// <summary>A command that takes layered configuration files and plugins.</summary>
internal abstract class JobCommand : Command
{
    private readonly Argument<string[]> files = new("CONFIG") { Description = "Configuration files, layered left to right." };
    private readonly Option<string[]> assignments = new("--set") { Description = "Sets one key, after the files.", HelpName = "key.path=value" };
    private readonly Option<string[]> plugins = new(
        "--plugins")
    { Description = "A plugin's DLL or folder, or a folder of such folders.", HelpName = "path" };

    protected JobCommand(string name, string description, bool needsFiles = true)
        : base(name, description)
    {
        files.Arity = needsFiles ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
        Add(files);
        Add(assignments);
        Add(plugins);
        SetAction(Open);
    }

    protected abstract int Execute(Job job, ParseResult arguments);

    private int Open(ParseResult arguments)
    {
        string[] paths = arguments.GetValue(files) ?? [];
        if (Array.Find(paths, path => path.StartsWith('-') && !File.Exists(path)) is { } flag)
        {
            throw new InputException(
                $"{flag} is not an option of 'px {Name}'. {Problems.Spelling.Suggest(flag, Options.Select(option => option.Name))}");
        }

        using var job = new Job(paths, arguments.GetValue(assignments) ?? [], arguments.GetValue(plugins) ?? []);
        foreach (string plugin in job.OutsidePlugins)
        {
            Messages.Note($"loaded outside plugin {plugin}");
        }

        return Execute(job, arguments);
    }
}
