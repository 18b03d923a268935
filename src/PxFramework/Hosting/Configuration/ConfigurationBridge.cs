using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;

namespace PxFramework.Configuration;

/// <summary>
/// To and from Microsoft.Extensions.Configuration, which has only text, sorts its keys, and numbers the items of a
/// list.
/// </summary>
internal static class ConfigurationBridge
{
    /// <summary>Under these, a key that is a number is the number of a mesh's group.</summary>
    private static readonly string[] ByName = ["boundaries", "regions", "points"];

    public static Section ToSection(IConfiguration configuration)
    {
        ArgumentNullException.ThrowIfNull(configuration);
        return SectionOf(configuration,
            Origin.Given(
                configuration is IConfigurationSection { Path: var path } ? $"the section {path}" : "the configuration"));
    }

    public static IConfiguration ToConfiguration(Section settings) =>
        new ConfigurationBuilder().AddInMemoryCollection(Flatten(settings, "")).Build();

    private static Section SectionOf(IConfiguration parent, Origin origin)
    {
        var section = new Section(origin);
        foreach (IConfigurationSection child in parent.GetChildren())
        {
            section[child.Key] = SettingOf(child, origin);
        }

        return section;
    }

    private static Setting SettingOf(IConfigurationSection entry, Origin origin)
    {
        Section children = SectionOf(entry, origin);
        bool Is(string key) => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase);
        if (children.Entries.Count == 0)
        {
            // The JSON provider gives [] as empty text, and both {} and null as no value.
            return entry.Value switch
            {
                null => Is("exact") || Is("initialGuess") ? Scalar.Null with { Origin = origin } : children,
                "" => new SettingList([], origin),
                var text when bool.TryParse(text, out bool flag) => Scalar.Of(flag) with { Origin = origin },
                var text => Assignments.NumberOrText(text) with { Origin = origin },
            };
        }

        // One provider may name a component, and another give its options.
        if (entry.Value is { Length: > 0 } type && !bool.TryParse(type, out _))
        {
            children["type"] = new Scalar(JsonTokenType.String, type, origin);
        }

        bool isList = children.Entries.Keys.Index().All(key => key.Item == key.Index.ToString(CultureInfo.InvariantCulture))
            && !ByName.Any(key => entry.Path.EndsWith($"problem:{key}", StringComparison.OrdinalIgnoreCase));
        return isList ? new SettingList([.. children.Entries.Values], origin) : Is("parameters") ? InOrderOfUse(
            children) : children;
    }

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

    private static IEnumerable<KeyValuePair<string, string?>> Flatten(Setting setting, string path)
    {
        string Below(string key) => path.Length == 0 ? key : ConfigurationPath.Combine(path, key);
        return setting switch
        {
            Section section => section.Entries.SelectMany(entry => Flatten(entry.Value, Below(entry.Key))),
            SettingList list =>
                list.Items.SelectMany((item, i) => Flatten(item, Below(i.ToString(CultureInfo.InvariantCulture)))),
            _ => [new(path, setting is Scalar { Kind: not JsonTokenType.Null } scalar ? scalar.Text : null)],
        };
    }
}
