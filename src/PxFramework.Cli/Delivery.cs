using PxFramework.Output;
using PxFramework.Solving;

namespace PxFramework.Cli;

/// <summary>The end of a command that solves: its files, its warnings, and its exit code.</summary>
internal static class Delivery
{
    /// <summary>Returns the exit code that the writers call for.</summary>
    public static int Write(OutputFolder folder, IEnumerable<IOutputWriter> writers, Action<IOutputWriter> write, params (string Name, string Text)[] ownFiles)
    {
        Array.ForEach(ownFiles, file => folder.WriteText(file.Name, file.Text));
        IReadOnlyList<Exception> failures = Writers.Run(writers, write);
        foreach (Exception failure in failures)
        {
            Messages.Error(ExitCode.Explain(failure).Message);
        }

        Messages.Note($"wrote {string.Join(", ", folder.Commit())} to {folder.Path}");
        return failures.Count > 0 ? ExitCode.Failure : ExitCode.Success;
    }

    public static void ShowWarnings(Run run) => run.Warnings.ToList().ForEach(Messages.Warning);
}
