using Microsoft.Extensions.DependencyInjection;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Loading;

namespace PxFramework.Running;

/// <summary>
/// Loads the plugins that configurations name, beside the installed ones. Each set of them gets one catalog.
/// </summary>
internal sealed class ConfigLoader(Catalog installed) : IDisposable
{
    private readonly Dictionary<string, Catalog> extended = [];

    /// <exception cref="InputException">A plugin cannot be loaded.</exception>
    public LoadedConfig Load(Config config)
    {
        var values = new ValueReader();
        Section settings = config.Settings.Without();
        string[] places =
            [.. SettingList.ItemsOf(settings["plugins"]).Select(item => values.FilePath(item, "plugins")).OfType<string>()];
        values.Mistakes.ThrowIfAny();
        settings["plugins"] = places.Length == 0 ? null : SettingList.Of(places.Distinct().Select(Scalar.Of));
        string[] dlls = places.Length == 0 ? [] : [.. places.SelectMany(PluginSearch.Find).Except(PluginLoading.Shipped())];
        return new LoadedConfig(dlls.Length == 0 ? installed : With(dlls), settings, config.Files, dlls);
    }

    public void Dispose()
    {
        extended.Values.ToList().ForEach(catalog => catalog.Dispose());
        installed.Dispose();
    }

    private Catalog With(string[] dlls)
    {
        string key = string.Join('\0', dlls);
        lock (extended)
        {
            if (!extended.TryGetValue(key, out Catalog? catalog))
            {
                ServiceCollection services = installed.Services();
                Array.ForEach(dlls, dll => PluginLoading.Register(services, dll, isShipped: false));
                catalog = extended[key] = new Catalog(services, extended: installed);
            }

            return catalog;
        }
    }
}
