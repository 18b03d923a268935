using Microsoft.Extensions.DependencyInjection;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Running;
using PxFramework.Solving;

namespace PxFramework;

/// <summary>Meshes and solves with the components of a container. Any number of threads may use one solver at once.</summary>
public sealed class Solver : IDisposable
{
    private readonly Catalog catalog;
    private readonly System.Collections.Concurrent.ConcurrentBag<Composer> owned = [];

    /// <summary>Takes the components that are registered so far.</summary>
    /// <exception cref="InputException">Two components of one kind have the same name.</exception>
    public Solver(IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        catalog = new Catalog(services);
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
        using var composer = new Composer(catalog, new Section(), []);
        MeshSource source = composer.Mesher(SettingReader.ReadSection(settings, Origin.Given(nameof(settings))));
        composer.Values.Mistakes.ThrowIfAny();
        using var run = new Run(Environment.ProcessorCount, cancellation);
        Mesh mesh = source.Create(run);
        run.Warnings.ToList().ForEach(warning => warn?.Invoke(warning));
        return mesh;
    }

    /// <summary>
    /// Makes an installed law, for <see cref="Problem.Law"/>. It serves any number of solves, and lives as long as this
    /// solver.
    /// </summary>
    /// <param name="settings">The JSON of a configuration's <c>problem.law</c>. Paths are relative to the current folder.</param>
    /// <exception cref="InputException">The settings have a mistake.</exception>
    public ILaw CreateLaw(string settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        var composer = new Composer(catalog, new Section(), []);
        owned.Add(composer);
        ILaw? law = composer.Law(SettingReader.ReadSection(settings, Origin.Given(nameof(settings))), "law").Law;
        composer.Values.Mistakes.ThrowIfAny();
        return law!;
    }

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
        options ??= new SolveOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        Section settings = SettingReader.ReadSection(options.Settings, Origin.Given(nameof(options.Settings)));
        using var composer = new Composer(catalog, settings, [.. Composer.MethodKeys, .. Composer.BoundKeys]);
        Method method = composer.Method();
        composer.Values.Mistakes.ThrowIfAny();
        using var run = new Run(options.Threads, cancellation);
        return new MethodRun(catalog, settings, run) { Observer = options.Observer, MeshObserver = options.MeshObserver }
            .Solve(mesh, problem, method);
    }

    /// <summary>Disposes the container's services.</summary>
    public void Dispose()
    {
        while (owned.TryTake(out Composer? composer))
        {
            composer.Dispose();
        }

        catalog.Dispose();
    }
}
