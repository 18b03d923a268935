using System.Globalization;
using System.Text.Json;

namespace PxFramework.Configuration;

/// <summary>
/// Lays one configuration over another. Microsoft.Extensions.Configuration is not used for this, because it merges arrays by
/// index and keeps a replaced component's options.
/// </summary>
internal static class Layers
{
    public static Section Merge(Section earlier, Section later) => (Section)Merge(earlier, later, []);

    /// <summary>A bare name stands for a section with that type.</summary>
    public static Setting? Expand(Setting? component) =>
        component is Scalar { Kind: JsonTokenType.String } name ? new Section(name.Origin) { ["type"] = name } : component;

    /// <summary>Lays a setting over the one at a path of keys.</summary>
    public static Setting Merge(Setting? earlier, Setting later, string[] path)
    {
        if (earlier is SettingList list && later is Section { Entries.Count: > 0 } indexed && indexed.Entries.Keys.All(IsIndex))
        {
            return MergeItems(list, indexed, path);
        }

        if (earlier is not null && Expand(earlier, path, isEarlier: true) is Section below
            && Expand(later, path, isEarlier: false) is Section above
            && !ChangesType(below, above,
                path is [var section] ? ComponentKind.Named(section) : path is [.., "law"] ? ComponentKind.Law : null))
        {
            Section merged = below.Without();
            merged.Respellings.AddRange(above.Respellings);
            foreach ((string key, Setting value) in above.Entries)
            {
                merged[key] = Merge(below[key], value, [.. path, key.ToLowerInvariant()]);
            }

            return merged;
        }

        return path is [var top] && ComponentKind.Named(top) is not null ? Expand(later)! : later;
    }

    /// <summary>Where a bare text stands for a section, a later layer can add keys to it.</summary>
    private static Setting Expand(Setting setting, string[] path, bool isEarlier) => path switch
    {
        [var section] when ComponentKind.Named(section) is not null => Expand(setting)!,
        ["problem", "law"] or ["problem", "regions", _, "law"] => Expand(setting)!,
        ["problem", "boundaries", _] or ["output", "0"] or [.., "criteria", "0"] when isEarlier => Expand(setting)!,
        ["data", _] when isEarlier && setting is Scalar => new Section(setting.Origin) { ["path"] = setting },
        _ => setting,
    };

    public static bool IsIndex(string key) => key.Length is > 0 and < 10 && key.All(char.IsAsciiDigit);

    /// <summary>Keys that are numbers replace a list's items, from 0. The next number adds one.</summary>
    private static SettingList MergeItems(SettingList list, Section indexed, string[] path)
    {
        List<Setting> items = [.. list.Items];
        foreach ((int index, Setting item) in indexed.Entries.Select(pair =>
            (int.Parse(pair.Key, CultureInfo.InvariantCulture), pair.Value)).OrderBy(pair => pair.Item1))
        {
            if (index > items.Count)
            {
                throw new InputException(
                    FormattableString.Invariant($"{item.Origin}: {string.Join('.', path)} has {items.Count} items, so there is no item {index}; ")
                    + "they count from 0.");
            }

            Setting merged = Merge(items.ElementAtOrDefault(index), item, [.. path, "0"]);
            items = [.. items.Take(index), merged, .. items.Skip(index + 1)];
        }

        return new SettingList(items, indexed.Origin);
    }

    private static bool ChangesType(Section below, Section above, ComponentKind? kind) =>
        above["type"] is Scalar type
        && ((below["type"] as Scalar)?.Text ?? kind?.Default) is { } before
        && !before.Trim().Equals(type.Text.Trim(), StringComparison.OrdinalIgnoreCase);
}
