using System.Globalization;
using PxFramework.Configuration;
using PxFramework.Discretization;
using PxFramework.Materials;
using PxFramework.Output;
using PxFramework.Running;
using PxFramework.Studies;
using PxFramework.Threading;

namespace PxFramework;

/// <summary>
/// One configuration, to solve, check or study, and to write the results of. It serves one thread at a time.
/// </summary>
/// <remarks>
/// Each method throws <see cref="InputException"/> for a mistake in the configuration or its data,
/// <see cref="ComponentException"/> if a component fails, and <see cref="OperationCanceledException"/> if it is
/// cancelled before there is a result.
/// </remarks>
public sealed class Job : IDisposable
{
    private readonly LoadedConfig loaded;
    private readonly SolveOptions options;
    private readonly RunResources run;
    private readonly ResultFiles? files;
    private bool isDisposed;

    internal Job(LoadedConfig loaded, string name, SolveOptions options, CancellationToken cancellation)
    {
        this.loaded = loaded;
        this.options = options;
        run = new RunResources(options.Threads, cancellation);
        files = options.OutputFolder is { } folder ? new ResultFiles(loaded, name, folder, run) : null;
    }

    /// <summary>The DLLs that were loaded from the places under <c>plugins</c>.</summary>
    public IReadOnlyList<string> OutsidePlugins => loaded.OutsidePlugins;

    /// <summary>What the user should know of the last solve, check or study, and of writing it.</summary>
    public IReadOnlyList<string> Warnings => run.Warnings;

    private ResultFiles Files =>
        files ?? throw new InvalidOperationException("Set SolveOptions.OutputFolder to write files.");

    /// <summary>Meshes and solves. Check <see cref="Solution.Converged"/> on the result.</summary>
    public Solution Solve()
    {
        Start();
        using PreparedSolve prepared = loaded.Prepare();
        files?.TryFolder([ResultFiles.SummaryName, .. prepared.Writers.SelectMany(writer => writer.FileNames)]);
        return prepared.Solve(run, options, recordEnergy: files is not null).Solution;
    }

    /// <summary>Does all that a solve does before it iterates.</summary>
    public Inspection Check()
    {
        Start();
        using PreparedSolve prepared = loaded.Prepare();
        foreach ((_, Section overrides) in prepared.Variants)
        {
            loaded.Prepare(overrides).Dispose();
        }

        var problem = new DiscreteProblem(prepared.Mesher.Create(run), prepared.LoadProblem(run), run);
        Mesh mesh = problem.Mesh;
        _ = prepared.MethodOn(mesh, run);
        Dictionary<string, string> descriptions = prepared.Data.ToDictionary(data => data.Name, data => data.Description);
        return new Inspection(
            mesh, prepared.Resolved.ToJson(indented: true), descriptions, LawRemarks.Descriptions(problem.Materials));
    }

    /// <summary>Solves under every stopping criterion, or under the variants of the <c>compare</c> section.</summary>
    public Study Compare() => Begin("compare", () =>
    {
        using var comparison = new Comparison(loaded, run, options.Observer ?? (_ => { }));
        return comparison.Run();
    });

    /// <summary>Measures errors and their orders under uniform refinement.</summary>
    /// <param name="levels">The number of meshes, the configured one first.</param>
    public Study Converge(int levels) =>
        Begin("converge", () => new Convergence(loaded, run, options.Observer).Run(levels));

    /// <summary>Solves once for each value of a key, or for each combination of the values of several.</summary>
    /// <param name="variations">
    /// Each is <c>key.path=v1,v2,…</c>, or <c>key.path=A:B:N</c> for N evenly spaced values.
    /// </param>
    public Study Sweep(params string[] variations) => Begin("sweep", () =>
        new Sweep(loaded, run, options, Array.ConvertAll(variations, Variation.Parse), MeshSource.AvailableBytes()).Run());

    /// <summary>Solves once for each of these numbers under one key, whatever the culture.</summary>
    public Study Sweep(string key, IEnumerable<double> values) =>
        Sweep($"{key}={string.Join(',', values.Select(value => value.ToString(CultureInfo.InvariantCulture)))}");

    /// <summary>The content of <c>summary.json</c>.</summary>
    public string Summarize(Solution solution) =>
        Summary.Of(RecordedSolution.Of(solution), OutsidePlugins).ToJson(indented: true);

    /// <summary>Writes the summary and the configured outputs. One that fails does not cost the others.</summary>
    /// <param name="solution">Any solution.</param>
    /// <param name="onFailure">Hears of each failure. Without it, the first is thrown at the end.</param>
    /// <returns>The names of the files.</returns>
    public IReadOnlyList<string> WriteSolution(Solution solution, Action<Exception>? onFailure = null) =>
        Files.Write(RecordedSolution.Of(solution), onFailure);

    /// <summary>
    /// Writes a study as CSV and JSON, and what the configured outputs add. See <see cref="WriteSolution"/>.
    /// A study in which every run failed is not written, so that the results of an earlier one stay.
    /// </summary>
    public IReadOnlyList<string> WriteStudy(Study study, Action<Exception>? onFailure = null)
    {
        ArgumentNullException.ThrowIfNull(study);
        if (!study.HasResults && files is not null)
        {
            run.Warn("No run has a result, so nothing is written, and any earlier results are as they were.");
            return [];
        }

        return Files.Write(
            [($"{study.Name}.csv", () => TableText.ToCsv(study.Table)), ($"{study.Name}.json", () => study.ToJson() + "\n")],
            [$"{study.Name}.png", $"{study.Name}-*.png", $"{study.Name}.svg", $"{study.Name}-*.svg", $"{study.Name}.tex"],
            (writer, name, write) => writer.WriteStudy(new StudyContext(run, name, write, study.Name)
            {
                Chart = study.Name == "sweep" || study.Charts.Count == 0 ? null : study.Charts[0],
                Charts = study.Charts,
                Table = study.Table,
                Solutions = study.Solutions,
            }),
            onFailure);
    }

    /// <summary>Lets the configured outputs draw a mesh with its names. See <see cref="WriteSolution"/>.</summary>
    public IReadOnlyList<string> WriteMesh(Mesh mesh, Action<Exception>? onFailure = null)
    {
        IReadOnlyList<string> names = Files.Write(
            [], [], (writer, name, write) => writer.WriteMesh(new MeshOutputContext(run, name, write, mesh)), onFailure);
        if (names.Count == 0)
        {
            run.Warn("No writer has drawn the mesh; list png or svg under output.");
        }

        return names;
    }

    /// <summary>JSON with every component, its options and defaults, and where it came from.</summary>
    public string DescribeComponents() => ComponentListing.Of(loaded.Catalog).ToJson(indented: true);

    /// <summary>The JSON schema of a configuration, with the options of every component.</summary>
    public string DescribeSchema() => Schema.Of(loaded.Catalog).ToJson(indented: true);

    /// <summary>Ends the job's threads.</summary>
    public void Dispose()
    {
        isDisposed = true;
        run.Dispose();
    }

    private void Start()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        run.Replace([]);
        files?.Restore();
    }

    private Study Begin(string name, Func<Study> work)
    {
        Start();
        files?.TryWriters();
        files?.TryFolder([$"{name}.csv", $"{name}.json"]);
        IReadOnlyList<string> earlier = run.Warnings;
        Study study = work();
        run.Replace([.. earlier.Union(run.Warnings)]);
        study.Json["outsidePlugins"] = Summary.ListOf(OutsidePlugins);
        return study;
    }
}
