using Microsoft.Extensions.DependencyInjection;
using PxFramework.Composition;
using PxFramework.Running;

namespace PxFramework.Benchmarks;

/// <summary>Configurations with the shipped plugins, for timing their solves without the work before them.</summary>
internal static class Configs
{
    private static readonly ConfigLoader Loader = new(new Catalog(new ServiceCollection().AddShippedPlugins()));

    public static LoadedConfig Load(string[] files, params string[] assignments) =>
        Loader.Load(Config.Load(files).With(assignments));
}
