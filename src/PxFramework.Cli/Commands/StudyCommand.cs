using PxFramework.Cli.Terminal;
using PxFramework.Output;
using PxFramework.Solving;
using PxFramework.Studies;

namespace PxFramework.Cli.Commands;

/// <summary>A command that solves several times, and gives a table, CSV and JSON named after it.</summary>
internal abstract class StudyCommand(string name, string description) : SolvingCommand(name, description)
{
    protected abstract StudyResult Study(Invocation invocation, Run run, Action<IterationState> observer);

    protected sealed override int Execute(Invocation invocation)
    {
        using OutputFolder? folder = invocation.OpenFolder();
        using var run = new Run(invocation.Threads, invocation.Cancellation);
        StudyResult study = Progress.Show(invocation.Job.Name, observer => Study(invocation, run, observer));
        study.Json["outsidePlugins"] = Summary.ListOf(invocation.Job.OutsidePlugins);
        Console.Out.WriteLine(invocation.Json ? study.Json.ToJson(indented: true) : StudyTable.ToText(study));
        if (folder is not null)
        {
            folder.WriteText($"{Name}.csv", StudyTable.ToCsv(study));
            folder.WriteText($"{Name}.json", study.Json.ToJson(indented: true) + "\n");
            Messages.Note($"wrote {string.Join(", ", folder.Commit())} to {folder.Path}");
        }

        run.Warnings.ToList().ForEach(Messages.Warning);
        int code = study.Converged ? ExitCode.Success : ExitCode.NotConverged;
        foreach ((string variant, Exception error) in study.Failures)
        {
            (int failure, string message) = ExitCode.Explain(error);
            Messages.Error($"{variant}: {message}");
            code = Math.Max(code, failure);
        }

        return code;
    }
}
