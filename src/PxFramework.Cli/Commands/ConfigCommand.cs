using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using PxFramework.Words;

namespace PxFramework.Cli.Commands;

/// <summary>A command that takes layered configuration files and plugins.</summary>
internal abstract class ConfigCommand : Command
{
    private readonly Argument<string[]> files =
        new("CONFIG") { Description = "Configuration files, layered left to right." };
    private readonly Option<string[]> assignments =
        new("--set") { Description = "Sets one key, after the files.", HelpName = "key.path=value" };
    private readonly Option<string[]> plugins = new("--plugins")
    {
        Description = "A plugin's DLL or folder, or a folder of such folders.",
        HelpName = "path",
    };

    protected ConfigCommand(string name, string description, bool needsFiles = true)
        : base(name, description)
    {
        files.Arity = needsFiles ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
        Add(files);
        Add(assignments);
        Add(plugins);
        SetAction(Open);
    }

    protected virtual SolveOptions OptionsFor(string name, ParseResult arguments) => new();

    protected abstract int Execute(Job job, ParseResult arguments);

    private int Open(ParseResult arguments)
    {
        Config config = Read(arguments);
        IServiceCollection services = new ServiceCollection().AddShippedPlugins();
        if (config.ToString().Contains("\"plugins\"", StringComparison.OrdinalIgnoreCase))
        {
            OfferServices(services, config);
        }

        using var solver = new Solver(services);
        using var interruption = new Interruption();
        using Job job = solver.Open(config, OptionsFor(config.Name, arguments), interruption.Token);
        foreach (string plugin in job.OutsidePlugins)
        {
            Messages.Note($"loaded outside plugin {plugin}");
        }

        int code = Execute(job, arguments);
        return interruption.Token.IsCancellationRequested ? ExitCode.Interrupted : code;
    }

    /// <summary>Only outside plugins take services, and loading the assemblies for them would slow every start.</summary>
    private static void OfferServices(IServiceCollection services, Config config) => services
        .AddSingleton<ILoggerFactory>(_ => new MessageLoggers())
        .AddSingleton(_ => config.ToConfiguration());

    private Config Read(ParseResult arguments)
    {
        string[] paths = arguments.GetValue(files) ?? [], places = arguments.GetValue(plugins) ?? [];
        if (Array.Find(paths, path => path.StartsWith('-') && !File.Exists(path)) is { } flag)
        {
            throw new InputException(
                $"{flag} is not an option of 'px {Name}'. {Spelling.Suggest(flag, Options.Select(option => option.Name))}");
        }

        return places.Any(string.IsNullOrWhiteSpace)
            ? throw new InputException("--plugins is empty; name a DLL or a folder.")
            : Config.Load(paths).With(Config.FromAssignments(arguments.GetValue(assignments) ?? [], "--set"))
                .WithPlugins(places);
    }
}
