using PxFramework.Cli.Terminal;
using PxFramework.Configuration;
using PxFramework.Output;
using PxFramework.Running;
using PxFramework.Solving;

namespace PxFramework.Cli.Commands;

internal sealed class SolveCommand() : SolvingCommand("solve", "Solves one problem, and writes the results.")
{
    private static readonly string[] UsualFiles =
        ["solution.csv", "history.csv", "solution.vtu", "solution.png", "mesh.png", "report.html", "probes.csv"];

    protected override int Execute(Invocation invocation)
    {
        Job job = invocation.Job;
        using Plan plan = job.Plan();
        using OutputFolder? folder = invocation.OpenFolder(["summary.json", .. plan.Writers.SelectMany(writer => writer.FileNames)]);
        using var run = new Run(invocation.Threads, invocation.Cancellation);
        Outcome outcome = Progress.Show(job.Name, (observer, onMesh) => plan.Solve(run, observer, recordEnergy: folder is not null, onMesh: onMesh));

        Section summary = Summary.Of(outcome, job.OutsidePlugins);
        invocation.Print(summary, () => ResultText.Of(outcome));
        if (invocation.Json && !outcome.Solution.Converged)
        {
            Messages.Note(ResultText.Verdict(outcome.Solution));
        }

        int code = outcome.Solution.Converged ? ExitCode.Success : ExitCode.NotConverged;
        if (folder is not null)
        {
            code = Math.Max(code, Delivery.Write(folder, UsualFiles, [
                () => folder.WriteText("summary.json", summary.ToJson(indented: true) + "\n"),
                .. new WriterSteps(job, folder, outcome, run).Of(plan.Writers)]));
        }

        Delivery.ShowWarnings(run);
        return code;
    }
}
