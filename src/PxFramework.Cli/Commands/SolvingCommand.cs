using System.CommandLine;
using PxFramework.Cli.Terminal;

namespace PxFramework.Cli.Commands;

/// <summary>A command that solves, and so takes threads and an output folder.</summary>
internal abstract class SolvingCommand : ConfigCommand
{
    private const int MaxThreads = 1024;

    private readonly Option<int?> threads =
        new("--threads") { Description = "The most threads to use. The default is one per core.", HelpName = "n" };
    private readonly Option<string> output = new("--out") { Description = "The output folder. The default is under out/.", HelpName = "folder" };
    private readonly Option<bool> noOutput = new("--no-output") { Description = "Writes no files." };
    private readonly Option<bool> json = new("--json") { Description = "Prints one JSON object, and nothing else, on standard output." };
    private string? folder;

    protected SolvingCommand(string name, string description)
        : base(name, description)
    {
        Add(threads);
        Add(output);
        Add(noOutput);
        Add(json);
    }

    protected Progress Progress { get; private set; } = new("");

    protected bool IsJson { get; private set; }

    protected sealed override SolveOptions OptionsFor(string name, ParseResult arguments)
    {
        if (arguments.GetValue(threads) is < 1 or > MaxThreads)
        {
            throw new InputException($"--threads is {arguments.GetValue(threads)}; it must be from 1 to {MaxThreads}.");
        }

        if (arguments.GetValue(noOutput) && arguments.GetValue(output) is not null)
        {
            throw new InputException("--out and --no-output exclude each other; give one.");
        }

        folder = arguments.GetValue(noOutput)
            ? null
            : arguments.GetValue(output) ?? Path.Combine("out", name, Name == "solve" ? "" : Name);
        Progress = new Progress(name);
        IsJson = arguments.GetValue(json);
        return new SolveOptions
        {
            Threads = arguments.GetValue(threads) ?? Environment.ProcessorCount,
            OutputFolder = folder,
            Observer = Progress.Observe,
            MeshObserver = Progress.Observe,
        };
    }

    /// <summary>Prints the result, writes its files and shows the warnings. Returns the exit code.</summary>
    protected int Deliver(
        Job job, bool converged, Func<string> asJson, Func<string> asText, Func<Action<Exception>, IReadOnlyList<string>> write)
    {
        int printed = Print(IsJson ? () => Messages.Json(asJson()) : () => Console.Out.WriteLine(asText()));
        int written = folder is null ? ExitCode.Success : Messages.Write(folder, write);
        Messages.Warnings(job);
        return Math.Max(converged ? ExitCode.Success : ExitCode.NotConverged, Math.Max(printed, written));
    }

    /// <summary>A result that cannot be printed must still get to its files. Returns the exit code.</summary>
    private static int Print(Action print)
    {
        try
        {
            print();
            return ExitCode.Success;
        }
        catch (Exception exception) when (exception is IOException or ArgumentOutOfRangeException or OutOfMemoryException)
        {
            string cause = exception is OutOfMemoryException ? "out of memory" : "standard output takes no more; make room there";
            Messages.Error($"the result cannot be printed: {cause}.");
            return ExitCode.Failure;
        }
    }
}
