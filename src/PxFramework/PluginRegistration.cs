using Microsoft.Extensions.DependencyInjection;
using PxFramework.Loading;

namespace PxFramework;

/// <summary>Loads plugin DLLs into a container.</summary>
public static class PluginRegistration
{
    /// <summary>Registers the components of the plugins at a place. A plugin is code that runs with your program's full rights.</summary>
    /// <param name="services">The container.</param>
    /// <param name="path">A DLL, a plugin's folder, or a folder of such folders.</param>
    /// <exception cref="InputException">There is no plugin there, or one cannot be loaded.</exception>
    public static IServiceCollection AddPlugins(this IServiceCollection services, string path)
    {
        foreach (string dll in PluginSearch.Find(Path.GetFullPath(path)))
        {
            PluginLoading.Register(services, dll, isShipped: false);
        }

        return services;
    }

    /// <summary>Registers the plugins in the folder <c>plugins</c> beside the program, if there is one.</summary>
    /// <exception cref="InputException">One cannot be loaded.</exception>
    public static IServiceCollection AddShippedPlugins(this IServiceCollection services)
    {
        foreach (string dll in PluginLoading.Shipped())
        {
            PluginLoading.Register(services, dll, isShipped: true);
        }

        return services;
    }
}
