using System.CommandLine;
using PxFramework.Output;
using PxFramework.Running;

namespace PxFramework.Cli.Commands;

/// <summary>What the options of a command that solves come to.</summary>
/// <param name="Job">The configuration and the plugins.</param>
/// <param name="Arguments">The command's own options.</param>
/// <param name="OutputPath">The output folder, or null for no files.</param>
/// <param name="Threads">The most threads to use.</param>
/// <param name="Json">Whether standard output is JSON.</param>
/// <param name="Cancellation">Signals Ctrl-C.</param>
internal sealed record Invocation(Job Job, ParseResult Arguments, string? OutputPath, int Threads, bool Json, CancellationToken Cancellation)
{
    public void Print(Configuration.Setting result, Func<string> asText)
    {
        if (Json)
        {
            Messages.Json(result);
        }
        else
        {
            Console.Out.WriteLine(asText());
        }
    }

    public OutputFolder? OpenFolder(IEnumerable<string> expected) => OutputPath is null ? null : new OutputFolder(OutputPath, Job.Inputs, expected);
}

/// <summary>A command that solves, and so takes threads and an output folder.</summary>
internal abstract class SolvingCommand : JobCommand
{
    private const int MaxThreads = 1024;

    private readonly Option<int?> threads = new(
        "--threads")
    { Description = "The most threads to use. The default is one per core.", HelpName = "n" };
    private readonly Option<string> output = new("--out") { Description = "The output folder. The default is under out/.", HelpName = "folder" };
    private readonly Option<bool> noOutput = new("--no-output") { Description = "Writes no files." };
    private readonly Option<bool> json = new("--json") { Description = "Prints one JSON object, and nothing else, on standard output." };

    protected SolvingCommand(string name, string description)
        : base(name, description)
    {
        Add(threads);
        Add(output);
        Add(noOutput);
        Add(json);
    }

    protected abstract int Execute(Invocation invocation);

    protected sealed override int Execute(Job job, ParseResult arguments)
    {
        if (arguments.GetValue(threads) is < 1 or > MaxThreads)
        {
            throw new InputException($"--threads is {arguments.GetValue(threads)}; it must be from 1 to {MaxThreads}.");
        }

        if (arguments.GetValue(noOutput) && arguments.GetValue(output) is not null)
        {
            throw new InputException("--out and --no-output exclude each other; give one.");
        }

        string? folder = arguments.GetValue(noOutput)
            ? null
            : arguments.GetValue(output) ?? Path.Combine("out", job.Name, Name == "solve" ? "" : Name);
        using var interruption = new Interruption();
        int code = Execute(new Invocation(
            job, arguments, folder, arguments.GetValue(threads) ?? Environment.ProcessorCount, arguments.GetValue(json), interruption.Token));
        return interruption.Token.IsCancellationRequested ? ExitCode.Interrupted : code;
    }
}
