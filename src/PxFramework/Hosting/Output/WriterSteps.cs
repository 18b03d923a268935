using System.Runtime.ExceptionServices;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Output;

/// <summary>The writers of one solution, as steps that report in their listed order even if they ran side by side.</summary>
internal sealed class WriterSteps(
    Catalog catalog, string name, OutputFolder folder, RecordedSolution outcome, RunResources run)
{
    /// <summary>With more triangles, the writers take turns: that needs less memory, and each can use every thread.</summary>
    private const int MostTrianglesSideBySide = 100_000;

    private readonly string configuration = outcome.Configuration.ToJson(indented: true);

    /// <summary>The contract does not ask a writer to be thread-safe, so only the shipped ones are known to be.</summary>
    private bool KnowsEveryWriter => catalog.Of(ComponentKind.Output).All(writer =>
        writer.Implementation.Namespace?.StartsWith("PxFramework.Plugins.", StringComparison.Ordinal) == true);

    public IEnumerable<Action> Of(IReadOnlyList<IOutputWriter> writers)
    {
        if (outcome.Solution.Mesh.TriangleCount > MostTrianglesSideBySide || !KnowsEveryWriter)
        {
            return writers.Select(writer => (Action)(() => Write(writer, run, rank: 0)));
        }

        var reports = new Action[writers.Count];
        run.For(writers.Count, i => reports[i] = WriteQuietly(writers[i], rank: i + 1));
        return reports;
    }

    /// <summary>Returns the step that gives the writer's warnings and throws its exception.</summary>
    private Action WriteQuietly(IOutputWriter writer, int rank)
    {
        using var own = new RunResources(threads: 1, run.Cancellation);
        ExceptionDispatchInfo? failure = null;
        try
        {
            Write(writer, own, rank);
        }
        catch (Exception exception)
        {
            failure = ExceptionDispatchInfo.Capture(exception);
        }

        List<string> warnings = [.. own.Warnings];
        return () =>
        {
            warnings.ForEach(run.Warn);
            failure?.Throw();
        };
    }

    private void Write(IOutputWriter writer, RunResources lent, int rank) => writer.Write(
        new OutputContext(lent, name, (file, write) => folder.Write(file, write, rank), outcome.Solution, configuration));
}
