using PxFramework.Cli.Terminal;
using PxFramework.Output;
using PxFramework.Running;
using PxFramework.Solving;
using PxFramework.Studies;

namespace PxFramework.Cli.Commands;

/// <summary>A command that solves several times, and gives a table, CSV and JSON named after it.</summary>
internal abstract class StudyCommand(string name, string description) : SolvingCommand(name, description)
{
    protected abstract StudyResult Study(Invocation invocation, Run run, Action<IterationState> observer);

    protected sealed override int Execute(Invocation invocation)
    {
        Job job = invocation.Job;
        using var composer = new Composer(job.Catalog, job.Settings, Plan.Keys);
        IReadOnlyList<IOutputWriter> writers = composer.Writers();
        composer.Values.Mistakes.ThrowIfAny();
        using OutputFolder? folder = invocation.OpenFolder([$"{Name}.csv", $"{Name}.json"]);
        using var run = new Run(invocation.Threads, invocation.Cancellation);
        StudyResult study = Progress.Show(invocation.Job.Name, observer => Study(invocation, run, observer));
        study.Json["outsidePlugins"] = Summary.ListOf(invocation.Job.OutsidePlugins);
        invocation.Print(study.Json, () => TableText.ToText(study));
        int code = study.Converged ? ExitCode.Success : ExitCode.NotConverged;
        if (folder is not null)
        {
            var context = new StudyContext(run, job.Name, folder.Write, Name) { Chart = study.Chart, Charts = study.Chart is null ? [] : [study.Chart], Solutions = study.Solutions };
            code = Math.Max(code, Delivery.Write(folder, [$"{Name}.png"], [
                () => folder.WriteText($"{Name}.csv", TableText.ToCsv(study)),
                () => folder.WriteText($"{Name}.json", study.Json.ToJson(indented: true) + "\n"),
                .. writers.Select(writer => (Action)(() => writer.WriteStudy(context)))]));
        }

        Delivery.ShowWarnings(run);
        foreach ((string variant, Exception error) in study.Failures)
        {
            (int failure, string message) = ExitCode.Explain(error);
            Messages.Error($"{variant}: {message}");
            code = Math.Max(code, failure);
        }

        return code;
    }
}
