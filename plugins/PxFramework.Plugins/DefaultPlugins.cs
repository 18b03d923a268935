using Microsoft.Extensions.DependencyInjection;
using PxFramework.Plugins.Data;
using PxFramework.Plugins.Iteration;
using PxFramework.Plugins.Laws;
using PxFramework.Plugins.LinearSolvers;
using PxFramework.Plugins.Meshers;
using PxFramework.Plugins.Writers;

namespace PxFramework;

/// <summary>Registers the default plugins without loading any DLL by path.</summary>
public static class DefaultPlugins
{
    /// <summary>
    /// Adds the default meshers, data sources, laws, linear solvers, root-finders, penalties, accelerators, stopping
    /// criteria and writers. Pictures need a native library, and are in a package of their own.
    /// </summary>
    public static IServiceCollection AddDefaultPlugins(this IServiceCollection services)
    {
        new DataPlugin().Register(services);
        new IterationPlugin().Register(services);
        new LawsPlugin().Register(services);
        new LinearSolversPlugin().Register(services);
        new MeshersPlugin().Register(services);
        new WritersPlugin().Register(services);
        return services;
    }
}
