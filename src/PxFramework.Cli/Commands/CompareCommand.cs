using PxFramework.Solving;
using PxFramework.Studies;

namespace PxFramework.Cli.Commands;

internal sealed class CompareCommand()
    : StudyCommand("compare", "Solves one problem under every stopping criterion, or under the variants of its compare section.")
{
    protected override StudyResult Study(Invocation invocation, Run run, Action<IterationState> observer)
    {
        using var comparison = new Comparison(invocation.Job, run, observer);
        return comparison.Run();
    }
}
