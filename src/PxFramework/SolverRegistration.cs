using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using PxFramework.Composition;

namespace PxFramework;

/// <summary>Puts a solver into a program's own container, as under the Generic Host.</summary>
public static class SolverRegistration
{
    /// <summary>Registers one <see cref="Solver"/>, whose components take their services from this container.</summary>
    /// <param name="services">The container, with the plugins.</param>
    /// <param name="configuration">
    /// A section that is the first layer of every solve, with the keys of a configuration file.
    /// </param>
    public static IServiceCollection AddSolver(this IServiceCollection services, IConfiguration? configuration = null) =>
        services.AddSingleton(provider =>
        {
            var root = provider.GetService<IConfiguration>() as IConfigurationRoot;
            Config? basis = configuration is null ? null : Config.From(configuration, root);
            return new Solver(new Catalog(services, provider), basis);
        });
}
