using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;

namespace PxFramework.Configuration;

/// <summary>
/// Reads from Microsoft.Extensions.Configuration, which has only text, sorts its keys, numbers the items of a list, and
/// lets a key have a value from one provider and children from another.
/// </summary>
internal sealed class ConfigurationReader(Origin origin, IReadOnlyList<IConfigurationProvider> providers)
{
    /// <param name="configuration">The section to read.</param>
    /// <param name="root">It tells the order of the providers, if the section is a part of it.</param>
    public static Section Read(IConfiguration configuration, IConfigurationRoot? root = null)
    {
        ArgumentNullException.ThrowIfNull(configuration);
        string? path = (configuration as IConfigurationSection)?.Path;
        root = path is null ? configuration as IConfigurationRoot
            : root?.GetSection(path).AsEnumerable().SequenceEqual(configuration.AsEnumerable()) == true ? root
            : null;
        Origin origin = Origin.Given(path is null ? "the configuration" : $"the section {path}");
        return new ConfigurationReader(origin, [.. root?.Providers ?? []]).SectionOf(configuration, []);
    }

    /// <summary>Keys that are numbers make a list, except where they are names.</summary>
    private static bool IsList(Section children, string[] path) =>
        path is not (["compare"] or [.., "problem", "boundaries" or "regions" or "points"])
        && children.Entries.Keys.Index().All(key => key.Item == key.Index.ToString(CultureInfo.InvariantCulture));

    /// <summary>A parameter may use those before it, and the order in which they were written is lost.</summary>
    private static Section InOrderOfUse(Section parameters)
    {
        var ordered = new Section(parameters.Origin);
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        void Add(string name)
        {
            if (parameters[name] is { } value && seen.Add(name))
            {
                Array.ForEach(Regex.Split((value as Scalar)?.Text ?? "", @"\W+"), Add);
                ordered[name] = value;
            }
        }

        parameters.Entries.Keys.ToList().ForEach(Add);
        return ordered;
    }

    private Section SectionOf(IConfiguration parent, string[] path)
    {
        var section = new Section(origin);
        foreach (IConfigurationSection child in parent.GetChildren())
        {
            section[child.Key] = SettingOf(child, [.. path, child.Key.ToLowerInvariant()]);
        }

        return section;
    }

    private Setting SettingOf(IConfigurationSection entry, string[] path)
    {
        Section children = SectionOf(entry, path);
        if (children.Entries.Count == 0)
        {
            return entry.Value is null ? Nothing(path) : ValueOf(entry.Value);
        }

        Setting below = IsList(children, path) ? new SettingList([.. children.Entries.Values], origin)
            : path is [.., "parameters"] ? InOrderOfUse(children)
            : children;
        return entry.Value is null ? below : Combine(entry.Path, ValueOf(entry.Value), below, path);
    }

    /// <summary>The JSON provider gives both {} and null as no value.</summary>
    private Setting Nothing(string[] path) => path switch
    {
        ["adapt"] => throw new InputException(
            $"{origin}: adapt has no value, which may stand for null or for {{}}; write false or true."),
        ["certify"] or [.., "initialguess"] or [.., "problem", "exact"] => Scalar.Null with { Origin = origin },
        _ => new Section(origin),
    };

    /// <summary>The JSON provider gives [] as empty text.</summary>
    private Setting ValueOf(string text)
    {
        if (text.Length == 0)
        {
            return new SettingList([], origin);
        }

        Scalar scalar = bool.TryParse(text, out bool flag) ? Scalar.Of(flag) : Assignments.NumberOrText(text);
        return new Scalar(scalar.Kind, scalar.Text, origin);
    }

    /// <summary>The value and the children are layered as two files would be, if their order is known.</summary>
    private Setting Combine(string key, Setting value, Setting below, string[] path)
    {
        int Last(Predicate<IConfigurationProvider> has) => providers.ToList().FindLastIndex(has);
        int order = Last(one => one.TryGet(key, out _)).CompareTo(Last(one => one.GetChildKeys([], key).Any()));
        if (order > 0)
        {
            return Layers.Merge(below, value, path);
        }

        // Without an order, the two must not contradict each other: a name with its options, or true with its keys.
        Setting merged = Layers.Merge(value, below, path);
        bool agree = merged is Section section && value is Scalar { Text: var text } scalar
            && (scalar.Kind == JsonTokenType.True
                || text.Equals(((section["type"] ?? section["path"]) as Scalar)?.Text, StringComparison.OrdinalIgnoreCase));
        return order < 0 || agree ? merged : throw new InputException(
            $"{origin}: {key} is set both as a whole and by its parts, and the section does not tell which came later. "
            + "Set it in the same form everywhere.");
    }
}
