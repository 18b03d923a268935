using Microsoft.Extensions.DependencyInjection;
using PxFramework.Plugins.Data.Images;

namespace PxFramework.Plugins.Data;

/// <summary>The default data sources. Registering them a second time changes nothing.</summary>
public sealed class DataPlugin : IPlugin
{
    /// <summary>The meshers bring a copy of this plugin, whose types differ in their load context. A name does not.</summary>
    private const string Key = "PxFramework.Plugins.Data";

    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        if (services.Any(service => service.ServiceKey is Key))
        {
            return;
        }

        services
            .AddKeyedSingleton<IPlugin>(Key, this)
            .AddComponent<IDataSource, TableData, TableDataOptions>(
                "table", "Rows of x, y and a value: bilinear on a full grid, and otherwise linear on triangles.")
            .AddComponent<IDataSource, ImageData, ImageDataOptions>(
                "image", "The grey of an image, from 0 to 1, or its slope.")
            .AddComponent<IDataSource, SolutionData, SolutionDataOptions>(
                "solution", "u from an earlier run, on any mesh.");
    }
}
