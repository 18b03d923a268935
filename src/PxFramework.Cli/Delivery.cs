using PxFramework.Output;
using PxFramework.Solving;

namespace PxFramework.Cli;

/// <summary>The end of a command that solves: its files and its warnings.</summary>
internal static class Delivery
{
    /// <summary>Runs every step, because one that fails must not cost the others' files. Returns the exit code that they call for.</summary>
    public static int Write(OutputFolder folder, string[] usualFiles, IEnumerable<Action> steps)
    {
        int code = ExitCode.Success;
        foreach (Action step in steps)
        {
            try
            {
                step();
            }
            catch (Exception exception) when (exception is ComponentException or InputException or OutputException or OutOfMemoryException or OperationCanceledException)
            {
                Messages.Error(ExitCode.Explain(exception).Message);
                code = ExitCode.Failure;
            }
        }

        if (folder.Commit() is { Count: > 0 } names)
        {
            Messages.Note($"wrote {string.Join(", ", names)} to {folder.Folder}");
            if (folder.Obstacle is { } obstacle)
            {
                Messages.Error(obstacle);
                return ExitCode.Failure;
            }

            if (usualFiles.Except(names).Where(name => File.Exists(Path.Combine(folder.Folder, name))).ToList() is [_, ..] stale)
            {
                Messages.Warning($"{string.Join(", ", stale)} in {folder.Folder}: left from an earlier run.");
            }
        }

        return code;
    }

    public static void ShowWarnings(Run run) => run.Warnings.ToList().ForEach(Messages.Warning);
}
