using System.CommandLine;
using PxFramework.Cli.Terminal;

namespace PxFramework.Cli.Commands;

internal sealed class SolveCommand() : SolvingCommand("solve", "Solves one problem, and writes the results.")
{
    protected override int Execute(Job job, ParseResult arguments)
    {
        Solution solution = Progress.Show(job.Solve);
        if (IsJson && !solution.Converged)
        {
            Messages.Note(ResultText.Verdict(solution));
        }

        return Deliver(job, solution.Converged, () => job.Summarize(solution), () => ResultText.Of(solution), fail =>
            job.WriteSolution(solution, fail));
    }
}
