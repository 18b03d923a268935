using System.Runtime.ExceptionServices;
using PxFramework.Configuration;
using PxFramework.Guards;
using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Output;

/// <summary>
/// Writes a result with the configured writers. Every step runs, because one that fails must not cost the others'
/// files.
/// </summary>
internal sealed class ResultFiles(LoadedConfig loaded, string name, string path, RunResources run)
{
    public const string SummaryName = "summary.json";

    private static readonly string[] UsualFiles =
    [
        "solution.csv", "history.csv", "solution.vtu", "report.html", "probes.csv", "solution.png", "solution.svg",
        "solution-*.png", "solution-*.svg", "solution.tex", "mesh.png", "mesh.svg", "meshes.tex",
    ];

    /// <summary>Puts back the results that a killed run was replacing.</summary>
    /// <exception cref="InputException">They cannot be put back.</exception>
    public void Restore() => new FileSwap(path).Restore(run.Warn);

    /// <summary>Finds mistakes in the writers' settings, before the work.</summary>
    /// <exception cref="InputException">There are some.</exception>
    public void TryWriters()
    {
        using var assembler = new ComponentAssembler(loaded.Catalog, loaded.Settings, PreparedSolve.Keys);
        WritersOf(assembler);
    }

    /// <summary>Finds what would keep these files from being written, before the work.</summary>
    /// <exception cref="InputException">The folder cannot be written, or a file would replace an input.</exception>
    public void TryFolder(IEnumerable<string> expected) => new OutputFolder(path, loaded.Inputs, expected).Dispose();

    public IReadOnlyList<string> Write(RecordedSolution solution, Action<Exception>? onFailure) => Deliver(
        (folder, writers, listed) =>
            [() => folder.WriteText(SummaryName, SummaryOf(solution, listed) + "\n"),
                .. new WriterSteps(loaded.Catalog, name, folder, solution, run).Of(writers)],
        UsualFiles,
        onFailure);

    /// <param name="texts">Files that need no writer.</param>
    /// <param name="usualFiles">Patterns of those that would mislead if an earlier run left them.</param>
    /// <param name="write">Calls a writer, with the run's name and the way to write a file.</param>
    /// <param name="onFailure">Hears of each failure. Without it, the first is thrown at the end.</param>
    public IReadOnlyList<string> Write(
        (string Name, Func<string> Text)[] texts,
        string[] usualFiles,
        Action<IOutputWriter, string, Action<string, Action<Stream>>> write,
        Action<Exception>? onFailure) => Deliver(
        (folder, writers, _) =>
        [
            .. texts.Select(file => (Action)(() => folder.WriteText(file.Name, file.Text()))),
            .. writers.Select(writer => (Action)(() => write(writer, name, folder.Write))),
        ],
        usualFiles,
        onFailure);

    private static IReadOnlyList<IOutputWriter> WritersOf(ComponentAssembler assembler)
    {
        IReadOnlyList<IOutputWriter> writers = assembler.Writers();
        assembler.Values.Mistakes.ThrowIfAny();
        return writers;
    }

    /// <summary>It lists the writers that ran, whoever solved, because readers tell this run's files by them.</summary>
    private string SummaryOf(RecordedSolution solution, Setting? writers)
    {
        Section configuration = solution.Configuration.Without();
        configuration["output"] = writers;
        return Summary.Of(solution with { Configuration = configuration }, loaded.OutsidePlugins).ToJson(indented: true);
    }

    private IEnumerable<string> Matching(string pattern) =>
        new DirectoryInfo(path).EnumerateFiles(pattern, new EnumerationOptions())
            .Select(file => file.Name).Order(StringComparer.Ordinal);

    private IReadOnlyList<string> Deliver(
        Func<OutputFolder, IReadOnlyList<IOutputWriter>, Setting?, Action[]> steps,
        string[] usualFiles,
        Action<Exception>? onFailure)
    {
        using var assembler = new ComponentAssembler(loaded.Catalog, loaded.Settings, PreparedSolve.Keys);
        using var folder = new OutputFolder(path, loaded.Inputs, []);
        var failures = new List<Exception>();
        IReadOnlyList<IOutputWriter> writers = WritersOf(assembler);
        foreach (Action step in steps(folder, writers, assembler.Resolved["output"]))
        {
            try
            {
                step();
            }
            catch (Exception exception)
                when (exception is ComponentException or InputException or OutputException
                    or OutOfMemoryException or OperationCanceledException)
            {
                failures.Add(exception);
                folder.LacksRoom |= exception is OutOfMemoryException;
            }
        }

        IReadOnlyList<string> names = folder.Commit();
        if (folder.Obstacle is { } obstacle)
        {
            failures.Add(new IOException(obstacle));
        }
        else if (folder.KeepsEarlier)
        {
            run.Warn($"The new results are incomplete, so the earlier ones in {path} are as they were.");
        }
        else if (names.Count > 0
            && usualFiles.SelectMany(Matching).Except(names).ToList() is [_, ..] stale)
        {
            run.Warn($"{string.Join(", ", stale)} in {path}: left from an earlier run.");
        }

        failures.ForEach(onFailure ?? ExceptionDispatchInfo.Throw);
        return names;
    }
}
