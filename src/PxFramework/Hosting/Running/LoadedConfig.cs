using PxFramework.Composition;
using PxFramework.Configuration;

namespace PxFramework.Running;

/// <summary>A configuration with its plugins loaded, from which any number of solves can be prepared.</summary>
/// <param name="catalog">The components.</param>
/// <param name="settings">The layered settings.</param>
/// <param name="files">Where they came from.</param>
/// <param name="outsidePlugins">The DLLs that were loaded from places that the settings name.</param>
internal sealed class LoadedConfig(
    Catalog catalog, Section settings, IEnumerable<string> files, IReadOnlyList<string> outsidePlugins)
{
    /// <summary>The configuration files, and every file that a solve so far has named.</summary>
    public HashSet<string> Inputs { get; } = [.. files];

    public Section Settings => settings;

    public Catalog Catalog => catalog;

    public IReadOnlyList<string> OutsidePlugins => outsidePlugins;

    /// <summary>Fresh components for one solve, with an optional layer on top.</summary>
    public PreparedSolve Prepare(Section? overrides = null) =>
        PrepareFrom(overrides is null ? settings : Layers.Merge(settings, overrides));

    /// <summary>
    /// Fresh components with these sections in place of the configured ones. A null section means the default.
    /// </summary>
    public PreparedSolve PrepareWith(params IEnumerable<(string Key, Setting? Section)> replacements)
    {
        Section replaced = settings.Without();
        foreach ((string key, Setting? section) in replacements)
        {
            replaced[key] = section;
        }

        return PrepareFrom(replaced);
    }

    private PreparedSolve PrepareFrom(Section chosen)
    {
        var prepared = new PreparedSolve(catalog, chosen);
        Inputs.UnionWith(prepared.Inputs);
        return prepared;
    }
}
