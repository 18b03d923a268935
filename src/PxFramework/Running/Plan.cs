using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Solving;

namespace PxFramework.Running;

/// <summary>A whole configuration, checked and turned into the components of one solve.</summary>
internal sealed class Plan : IDisposable
{
    public static readonly string[] Keys =
        ["mesh", "problem", "parameters", "data", .. Composer.MethodKeys, .. Composer.BoundKeys, "initialGuess",
            "output", "plugins", "compare",
            "formatVersion", "$schema"];

    private readonly Catalog catalog;
    private readonly Section settings;
    private readonly Composer composer;
    private readonly Problem problem;
    private readonly string? initialGuess;

    /// <exception cref="InputException">With every mistake in the configuration.</exception>
    public Plan(Catalog catalog, Section settings)
    {
        this.catalog = catalog;
        this.settings = settings;
        composer = new Composer(catalog, settings, Keys);
        try
        {
            Mesher = composer.Mesher(settings["mesh"] ?? new Section(settings.Origin));
            (problem, Resolved["problem"]) = new ProblemReader(composer.Values, composer.Law)
                .Read(settings["problem"] ?? new Section(settings.Origin));
            Method = composer.Method();
            initialGuess = composer.InitialGuess();
            Writers = composer.Writers();
            (Resolved["plugins"], Resolved["compare"]) = (settings["plugins"], settings["compare"]);
            Variants = composer.Variants();
            composer.Values.Mistakes.ThrowIfAny();
        }
        catch
        {
            composer.Dispose();
            throw;
        }
    }

    public MeshSource Mesher { get; }

    public Method Method { get; }

    public IReadOnlyList<IOutputWriter> Writers { get; }

    /// <summary>The named layers of the <c>compare</c> section.</summary>
    public IReadOnlyList<(string Name, Section Overrides)> Variants { get; }

    /// <summary>The configuration with every default filled in and every path absolute. It gives the same run again.</summary>
    public Section Resolved => composer.Resolved;

    /// <summary>The files and folders that the configuration names.</summary>
    public IReadOnlyList<string> Inputs => composer.Values.Paths;

    /// <summary>The data that the formulas use.</summary>
    public IEnumerable<NamedData> Data => composer.Values.UsedData;

    /// <summary>The method, with the initial guess read for this mesh.</summary>
    public Method MethodOn(Mesh mesh, RunContext run) => initialGuess is null
        ? Method
        : Method with { InitialGuess = new(SavedSolution.Read(initialGuess, mesh, () => composer.SolutionData(initialGuess)?.Load(run))) };

    /// <summary>The problem, with its data read.</summary>
    public Problem LoadProblem(RunContext run)
    {
        composer.Values.Warnings.ForEach(run.Warn);
        foreach (string key in composer.Values.Unused)
        {
            run.Warn($"{key} is not used by any formula; check its spelling.");
        }

        foreach (NamedData data in Data)
        {
            data.Load(run);
        }

        return problem;
    }

    /// <summary>Meshes and solves.</summary>
    public Outcome Solve(
        Run run, Action<IterationState>? observer = null, bool recordEnergy = false, Mesh? mesh = null, Action<AdaptationStep>? onMesh = null)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        mesh ??= Mesher.Create(run);
        double meshing = clock.Elapsed.TotalSeconds;
        Solution solution = new MethodRun(catalog, settings, run) { Observer = observer, MeshObserver = onMesh }
            .Solve(mesh, LoadProblem(run), MethodOn(mesh, run) with { RecordEnergy = recordEnergy });
        return new Outcome(solution, Resolved, meshing, clock.Elapsed.TotalSeconds);
    }

    public void Dispose() => composer.Dispose();
}
