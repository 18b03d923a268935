using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Plugins.Writers;

/// <summary>The default writers of data files.</summary>
public sealed class WritersPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) => services
        .AddComponent<IOutputWriter, CsvWriter>("csv", "solution.csv, with x, y and u at each vertex, and history.csv.");
}
