using Microsoft.Extensions.DependencyInjection;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Problems;
using PxFramework.Running;
using PxFramework.Steps;
using PxFramework.Threading;

namespace PxFramework;

/// <summary>Meshes and solves with the components of a container. Any number of threads may use one solver at once.</summary>
public sealed class Solver : IDisposable
{
    private readonly Catalog catalog;
    private readonly ConfigLoader loader;

    /// <summary>The first layer of every solve.</summary>
    private readonly Config? basis;
    private readonly System.Collections.Concurrent.ConcurrentBag<ComponentAssembler> owned = [];

    /// <summary>Takes the components that are registered so far.</summary>
    /// <exception cref="InputException">Two components of one kind have the same name.</exception>
    public Solver(IServiceCollection services)
        : this(new Catalog(services ?? throw new ArgumentNullException(nameof(services))), null)
    {
    }

    internal Solver(Catalog catalog, Config? basis)
    {
        this.catalog = catalog;
        this.basis = basis;
        loader = new ConfigLoader(catalog);
    }

    /// <summary>
    /// Makes a field from a formula in x and y, and on a boundary in nx and ny, as a configuration has them.
    /// </summary>
    /// <param name="formula">Such as <c>if(x &lt; 0, 1.2, 4)</c>.</param>
    /// <param name="parameters">Named numbers that it may use.</param>
    /// <exception cref="InputException">The formula has a mistake.</exception>
    public static Field CreateField(string formula, params (string Name, double Value)[] parameters)
    {
        ArgumentNullException.ThrowIfNull(formula);
        var values = new ValueReader();
        var named = new Section();
        Array.ForEach(parameters, parameter => named[parameter.Name] = Scalar.Of(parameter.Value));
        values.DefineParameters(named);
        Field? field = values.Field(Scalar.Of(formula), nameof(formula), Requirement.Finite, hasNormal: true);
        values.Mistakes.ThrowIfAny();
        return field!;
    }

    /// <summary>Makes a mesh.</summary>
    /// <param name="settings">The JSON of a configuration's <c>mesh</c> section. Paths are relative to the current folder.</param>
    /// <param name="warn">Hears the mesher's warnings.</param>
    /// <param name="cancellation">Stops the mesher, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InputException">The settings, or a file that they name, have a mistake.</exception>
    /// <exception cref="ComponentException">The mesher failed.</exception>
    public Mesh CreateMesh(string settings, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(settings);
        using var assembler = new ComponentAssembler(catalog, new Section(), []);
        MeshSource source = assembler.Mesher(SettingReader.ReadSection(settings, Origin.Given(nameof(settings))));
        assembler.Values.Mistakes.ThrowIfAny();
        using var run = new RunResources(Environment.ProcessorCount, cancellation);
        Mesh mesh = source.Create(run);
        run.Warnings.ToList().ForEach(warning => warn?.Invoke(warning));
        return mesh;
    }

    /// <summary>Makes a mesh from typed settings, such as <c>new("disc", new { Size = 0.1 })</c>.</summary>
    public Mesh CreateMesh(ComponentSettings settings) => CreateMesh(Config.From(settings).ToString());

    /// <summary>
    /// Makes an installed law, for <see cref="Problem.Law"/>. It serves any number of solves, and lives as long as this
    /// solver.
    /// </summary>
    /// <param name="settings">The JSON of a configuration's <c>problem.law</c>. Paths are relative to the current folder.</param>
    /// <exception cref="InputException">The settings have a mistake.</exception>
    public ILaw CreateLaw(string settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        var assembler = new ComponentAssembler(catalog, new Section(), []);
        owned.Add(assembler);
        ILaw? law = assembler.Law(SettingReader.ReadSection(settings, Origin.Given(nameof(settings))), "law").Law;
        assembler.Values.Mistakes.ThrowIfAny();
        return law!;
    }

    /// <summary>Makes an installed law from typed settings.</summary>
    public ILaw CreateLaw(ComponentSettings settings) => CreateLaw(Config.From(settings).ToString());

    /// <summary>Solves a problem. Check <see cref="Solution.Converged"/> on the result.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="problem">The equation.</param>
    /// <param name="options">The components, threads and observer.</param>
    /// <param name="cancellation">Stops the solve, which then returns its latest iterate as not converged.</param>
    /// <exception cref="InputException">The settings or the data have a mistake.</exception>
    /// <exception cref="ComponentException">A component failed.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before there was an iterate.</exception>
    public Solution Solve(Mesh mesh, Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(mesh);
        ArgumentNullException.ThrowIfNull(problem);
        options = Checked(options);

        // The first layer may hold a mesh and a problem too, for jobs. This call's own settings may not.
        var values = new ValueReader();
        values.RejectUnknownKeys(
            Layered(null, options).Settings,
            "",
            [.. ComponentAssembler.MethodKeys, .. ComponentAssembler.BoundKeys, "plugins", "parameters"]);
        values.Mistakes.ThrowIfAny();
        LoadedConfig loaded = loader.Load(Layered(basis, options));
        using var assembler = new ComponentAssembler(loaded.Catalog, loaded.Settings, PreparedSolve.Keys);
        Method method =
            assembler.Method() with { InitialGuess = options.InitialGuess is { } earlier ? Transfer.To(mesh, earlier) : null };
        assembler.Values.Mistakes.ThrowIfAny();
        using var run = new RunResources(options.Threads, cancellation);
        var sequence = new MeshSequence(loaded.Catalog, loaded.Settings, run)
        {
            Observer = options.Observer,
            MeshObserver = options.MeshObserver,
        };
        return sequence.Solve(mesh, problem, method, assembler.Adapt);
    }

    /// <summary>
    /// Loads the plugins that a whole configuration names, and returns it ready to solve, check or study.
    /// </summary>
    /// <param name="config">
    /// The mesh, the problem and the method. It may be null if the solver was registered with those.
    /// </param>
    /// <param name="options">Further settings, threads, observers, and the folder for files.</param>
    /// <param name="cancellation">Stops a solve, which then returns its latest iterate as not converged.</param>
    /// <exception cref="InputException">A plugin cannot be loaded.</exception>
    public Job Open(Config? config = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        options = Checked(options);
        Config whole = Layered(config is null ? basis : basis?.With(config) ?? config, options);
        return new Job(loader.Load(whole), whole.Name, options, cancellation);
    }

    /// <summary>Writes a solution's summary and other files.</summary>
    /// <param name="solution">The solution.</param>
    /// <param name="folder">It is made if it does not exist.</param>
    /// <param name="writers">Such as <c>"vtu"</c>. With none, the default ones that are installed.</param>
    /// <returns>The names of the files.</returns>
    public IReadOnlyList<string> Write(Solution solution, string folder, params ComponentSettings[] writers)
    {
        Config? output = writers.Length == 0 ? null : Config.From(new { Output = writers });
        using Job job = Open(output, new SolveOptions { OutputFolder = folder });
        return job.WriteSolution(solution);
    }

    /// <summary>Disposes the container's services.</summary>
    public void Dispose()
    {
        while (owned.TryTake(out ComponentAssembler? assembler))
        {
            assembler.Dispose();
        }

        loader.Dispose();
    }

    private static SolveOptions Checked(SolveOptions? options)
    {
        options ??= new SolveOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        return options;
    }

    private static Config Layered(Config? first, SolveOptions options)
    {
        Config settings = Config.Parse(options.Settings, nameof(options.Settings));
        settings = first?.With(settings) ?? settings;
        return options.Config is null ? settings : settings.With(options.Config);
    }
}
