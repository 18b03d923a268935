using Microsoft.Extensions.DependencyInjection;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Plugins.Petsc;
using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Testing;

/// <summary>Solves in this process, with the default plugins. Configurations are JSON without the outer braces, with ' for ".</summary>
internal static class Setup
{
    public static IServiceCollection Services()
    {
        IServiceCollection services = new ServiceCollection().AddDefaultPlugins();
        new PetscPlugin().Register(services);
        return services;
    }

    public static Section Parse(string config) => SettingReader.ReadSection($"{{{config.Replace('\'', '"')}}}", Origin.Given("test"));

    public static string Square(int cells) => $"'mesh': {{ 'type': 'rectangle', 'x': [-1, 1], 'y': [-1, 1], 'cells': {cells} }}";

    public static PreparedSolve Plan(string config, IServiceCollection services = null) =>
        new(new Catalog(services ?? Services()), Parse(config));

    public static Solution Solve(string config, int threads = 1, Action<IterationState> observer = null, IServiceCollection services = null)
    {
        using PreparedSolve plan = Plan(config, services);
        using var run = new RunResources(threads);
        return plan.Solve(run, new SolveOptions { Observer = observer }).Solution;
    }

    public static Solution Converged(string config, int threads = 1)
    {
        Solution solution = Solve(config, threads);
        Assert.True(solution.Converged, solution.Reason);
        return solution;
    }

    public static Mesh Mesh(string section, List<string> warnings = null)
    {
        using PreparedSolve plan = Plan($"'mesh': {{ {section} }}, 'problem': {{ 'p': 2 }}");
        using var run = new RunResources(1);
        Mesh mesh = plan.Mesher.Create(run);
        warnings?.AddRange(run.Warnings);
        return mesh;
    }

    /// <summary>Asserts that the input is refused with all of these words.</summary>
    public static void Refused(Func<object> attempt, params string[] words)
    {
        string message = Assert.Throws<InputException>(attempt).Message;
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }
}
