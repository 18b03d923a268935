using System.CommandLine;
using PxFramework.Solving;
using PxFramework.Studies;

namespace PxFramework.Cli.Commands;

internal sealed class SweepCommand : StudyCommand
{
    private readonly Option<string> vary = new(
        "--vary")
    { Description = "The key to vary, and its values.", HelpName = "key.path=v1,v2", Required = true };

    public SweepCommand()
        : base("sweep", "Solves once for each value of one key, and shows the results side by side.") => Add(vary);

    protected override StudyResult Study(Invocation invocation, Run run, Action<IterationState> observer) =>
        Sweep.Run(invocation.Job, invocation.Arguments.GetValue(vary)!, run, observer);
}
