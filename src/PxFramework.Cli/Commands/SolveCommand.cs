using PxFramework.Cli.Terminal;
using PxFramework.Configuration;
using PxFramework.Output;
using PxFramework.Running;
using PxFramework.Solving;

namespace PxFramework.Cli.Commands;

internal sealed class SolveCommand() : SolvingCommand("solve", "Solves one problem, and writes the results.")
{
    protected override int Execute(Invocation invocation)
    {
        Job job = invocation.Job;
        using Plan plan = job.Plan();
        using OutputFolder? folder = invocation.OpenFolder();
        using var run = new Run(invocation.Threads, invocation.Cancellation);
        Outcome outcome = Progress.Show(job.Name, observer => plan.Solve(run, observer, recordEnergy: folder is not null));

        Section summary = Summary.Of(outcome, job.OutsidePlugins);
        Console.Out.WriteLine(invocation.Json ? summary.ToJson(indented: true) : ResultText.Of(outcome));
        if (invocation.Json && !outcome.Solution.Converged)
        {
            Messages.Note(ResultText.Verdict(outcome.Solution));
        }

        IReadOnlyList<string> failures = [];
        if (folder is not null)
        {
            failures = new ResultFiles(folder, outcome, job.Name, run).WriteAll(plan.Writers);
            folder.WriteText("summary.json", summary.ToJson(indented: true) + "\n");
            Messages.Note($"wrote {string.Join(", ", folder.Commit())} to {folder.Path}");
        }

        run.Warnings.ToList().ForEach(Messages.Warning);
        failures.ToList().ForEach(Messages.Error);
        return failures.Count > 0 ? ExitCode.Failure : outcome.Solution.Converged ? ExitCode.Success : ExitCode.NotConverged;
    }
}
