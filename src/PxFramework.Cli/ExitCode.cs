using System.CommandLine;

namespace PxFramework.Cli;

/// <summary>Runs a command, and turns each way of ending into a message and an exit code. No stack trace reaches the user.</summary>
internal static class ExitCode
{
    public const int Success = 0, NotConverged = 1, BadInput = 2, Failure = 3, Interrupted = 130;

    /// <summary>Set this environment variable to see where an error came from.</summary>
    private const string DebugVariable = "PX_DEBUG";

    /// <summary>The library's remedies know nothing of a command line, so px adds its own way to follow them.</summary>
    private static readonly (string Words, string Hint)[] Hints =
    [
        ("name it under plugins", "--plugins loads one too."),
        ("output folder", "--out names the folder."),
        ("It is empty;", "'px init' writes a starter."),
    ];

    public static bool IsDebugging => Environment.GetEnvironmentVariable(DebugVariable) is not null;

    public static int Of(ParseResult parsed)
    {
        try
        {
            return parsed.Errors.Count == 0
                ? parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null })
                : throw new InputException($"{string.Join(' ', parsed.Errors.Select(error => error.Message))} See 'px --help'.");
        }
        catch (Exception exception)
        {
            (int code, string message) = Explain(exception);
            Messages.Error(IsDebugging ? exception.ToString() : message);
            return code;
        }
    }

    public static (int Code, string Message) Explain(Exception exception) => exception switch
    {
        InputException => (BadInput, WithHints(exception.Message)),
        OperationCanceledException => (Interrupted, "interrupted before there was a result."),
        OutOfMemoryException => (Failure, "out of memory; use a coarser mesh, or a linearSolver that needs less, such as cg."),
        ComponentException or IOException or UnauthorizedAccessException => (Failure, exception.Message),
        _ => (Failure,
            $"px itself failed ({exception.GetType().Name}: {exception.Message}). Please report this, with the output under {DebugVariable}=1."),
    };

    private static string WithHints(string message) => string.Join('\n', message.Split('\n').Select(line =>
        string.Join(' ',
            Hints.Where(hint => line.Contains(hint.Words, StringComparison.Ordinal)).Select(hint => hint.Hint)
                .Prepend(line))));
}
