using Microsoft.Extensions.DependencyInjection;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Loading;

namespace PxFramework.Running;

/// <summary>What a command line names: layered configuration files, and the plugins that they and the user ask for.</summary>
internal sealed class Job : IDisposable
{
    /// <exception cref="InputException">A file or a plugin cannot be read.</exception>
    public Job(IReadOnlyList<string> files, IEnumerable<string> assignments, IEnumerable<string> pluginPaths)
    {
        Inputs = [.. files];
        Name = files.Count == 0 ? "px" : string.Join('+', files.Select(Path.GetFileNameWithoutExtension));
        Settings = files.Select(SettingReader.ReadFile).Append(Assignments.ToLayer(assignments)).Aggregate(Layers.Merge);

        var values = new ValueReader();
        IReadOnlyList<Setting> listed = Settings["plugins"] switch { null => [], SettingList list => list.Items, var one => [one] };
        string[] places = [.. listed.Select(item => values.FilePath(item, "plugins")).OfType<string>(), .. pluginPaths.Select(FullPath)];
        values.Mistakes.ThrowIfAny();
        Settings["plugins"] = places.Length == 0 ? null : SettingList.Of(places.Distinct().Select(Scalar.Of));

        string[] shipped = [.. PluginLoading.Shipped()];
        OutsidePlugins = [.. places.SelectMany(PluginSearch.Find).Except(shipped)];
        var services = new ServiceCollection();
        foreach (string dll in shipped.Concat(OutsidePlugins))
        {
            PluginLoading.Register(services, dll, loadDependencies: !shipped.Contains(dll));
        }

        Catalog = new Catalog(services);
    }

    /// <summary>The configuration files, and every file that a plan so far has named.</summary>
    public HashSet<string> Inputs { get; }

    /// <summary>The files' names, joined by +.</summary>
    public string Name { get; }

    public Section Settings { get; }

    public Catalog Catalog { get; }

    /// <summary>The DLLs that were loaded from places that the user named.</summary>
    public IReadOnlyList<string> OutsidePlugins { get; }

    /// <summary>Fresh components for one solve, with an optional layer on top.</summary>
    public Plan Plan(Section? overrides = null) => PlanOf(overrides is null ? Settings : Layers.Merge(Settings, overrides));

    /// <summary>Fresh components with these sections in place of the configured ones. A null section means the default.</summary>
    public Plan PlanWith(params IEnumerable<(string Key, Setting? Section)> replacements)
    {
        Section settings = Settings.Without();
        foreach ((string key, Setting? section) in replacements)
        {
            settings[key] = section;
        }

        return PlanOf(settings);
    }

    public void Dispose() => Catalog.Dispose();

    private Plan PlanOf(Section settings)
    {
        var plan = new Plan(Catalog, settings);
        Inputs.UnionWith(plan.Inputs);
        return plan;
    }

    private static string FullPath(string path) =>
        string.IsNullOrWhiteSpace(path) ? throw new InputException("--plugins is empty; name a DLL or a folder.") : Path.GetFullPath(path);
}
