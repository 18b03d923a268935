using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Steps;
using PxFramework.Threading;

namespace PxFramework.Running;

/// <summary>A whole configuration, checked and turned into the components of one solve.</summary>
internal sealed class PreparedSolve : IDisposable
{
    public static readonly string[] Keys =
        ["mesh", "problem", "parameters", "data", .. ComponentAssembler.MethodKeys, .. ComponentAssembler.BoundKeys,
            "initialGuess", "output", "plugins", "compare", "formatVersion", "$schema"];

    private readonly Catalog catalog;
    private readonly Section settings;
    private readonly ComponentAssembler assembler;
    private readonly Problem problem;
    private readonly string? initialGuess;

    /// <exception cref="InputException">With every mistake in the configuration.</exception>
    public PreparedSolve(Catalog catalog, Section settings)
    {
        this.catalog = catalog;
        this.settings = settings;
        assembler = new ComponentAssembler(catalog, settings, Keys);
        try
        {
            Mesher = assembler.Mesher(settings["mesh"] ?? new Section(settings.Origin));
            (problem, Resolved["problem"]) = new ProblemReader(assembler.Values, assembler.Law)
                .Read(settings["problem"] ?? new Section(settings.Origin));
            Method = assembler.Method();
            initialGuess = assembler.InitialGuess();
            Writers = assembler.Writers();
            (Resolved["plugins"], Resolved["compare"]) = (settings["plugins"], settings["compare"]);
            Variants = assembler.Variants();
            assembler.Values.Mistakes.ThrowIfAny();
        }
        catch
        {
            assembler.Dispose();
            throw;
        }
    }

    public MeshSource Mesher { get; }

    public Method Method { get; }

    public IReadOnlyList<IOutputWriter> Writers { get; }

    /// <summary>Whether the configuration says where to start: from a file, or from random arrays.</summary>
    public bool HasOwnStart => initialGuess is not null || Method.Seed is not null;

    /// <summary>The named layers of the <c>compare</c> section.</summary>
    public IReadOnlyList<(string Name, Section Overrides)> Variants { get; }

    /// <summary>
    /// The configuration with every default filled in and every path absolute. It gives the same run again.
    /// </summary>
    public Section Resolved => assembler.Resolved;

    /// <summary>The files and folders that the configuration names.</summary>
    public IReadOnlyList<string> Inputs => assembler.Values.Paths;

    /// <summary>The data that the formulas use.</summary>
    public IEnumerable<NamedData> Data => assembler.Values.UsedData;

    /// <summary>The keys of the parameters and data that no formula uses.</summary>
    public IEnumerable<string> Unused => assembler.Values.Unused;

    /// <summary>The method, with the initial guess read for this mesh.</summary>
    public Method MethodOn(Mesh mesh, RunContext run) => initialGuess is null
        ? Method
        : Method with
        {
            InitialGuess = SavedSolution.Read(initialGuess, mesh, field => assembler.SolutionData(initialGuess, field)?.Load(run)),
        };

    /// <summary>The problem, with its data read.</summary>
    public Problem LoadProblem(RunContext run)
    {
        assembler.Values.Warnings.ForEach(run.Warn);
        foreach (string key in assembler.Values.Unused)
        {
            run.Warn($"{key} is not used by any formula; check its spelling.");
        }

        foreach (string input in Inputs)
        {
            FileSwap.At(input).Restore(run.Warn);
        }

        foreach (NamedData data in Data)
        {
            data.Load(run);
        }

        return problem;
    }

    /// <summary>Solves on the configured mesh, or on one that is at hand.</summary>
    public RecordedSolution Solve(
        RunResources run, SolveOptions? options = null, Func<Mesh>? findMesh = null, bool recordEnergy = false,
        Solution? start = null)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        Mesh mesh = findMesh?.Invoke() ?? Mesher.Create(run);
        double meshing = clock.Elapsed.TotalSeconds;
        Problem loaded = LoadProblem(run);
        Method method = (start ?? options?.InitialGuess) is { } earlier
            ? Method with { InitialGuess = Transfer.To(mesh, earlier) }
            : MethodOn(mesh, run);
        Solution solution =
            new MeshSequence(catalog, settings, run) { Observer = options?.Observer, MeshObserver = options?.MeshObserver }
            .Solve(mesh, loaded, method with { RecordEnergy = recordEnergy }, assembler.Adapt);
        solution.Seconds =
            new OrderedDictionary<string, double>([new("mesh", meshing), .. solution.Seconds,
                new("total", clock.Elapsed.TotalSeconds)]);
        return RecordedSolution.Record(solution, Resolved);
    }

    public void Dispose() => assembler.Dispose();
}
