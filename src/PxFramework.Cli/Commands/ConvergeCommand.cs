using System.CommandLine;
using PxFramework.Solving;
using PxFramework.Studies;

namespace PxFramework.Cli.Commands;

internal sealed class ConvergeCommand : StudyCommand
{
    private readonly Option<int> levels = new(
        "--levels")
    { Description = "The number of meshes, the configured one first.", HelpName = "n", DefaultValueFactory = _ => 4 };

    public ConvergeCommand()
        : base("converge", "Measures errors and their orders under uniform refinement.") => Add(levels);

    protected override StudyResult Study(Invocation invocation, Run run, Action<IterationState> observer) =>
        new Convergence(invocation.Job, run, observer).Run(invocation.Arguments.GetValue(levels));
}
