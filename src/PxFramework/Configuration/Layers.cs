using System.Text.Json;
using PxFramework.Composition;

namespace PxFramework.Configuration;

/// <summary>
/// Lays one configuration over another. Microsoft.Extensions.Configuration is not used for this, because it merges arrays by
/// index and keeps a replaced component's options.
/// </summary>
internal static class Layers
{
    public static Section Merge(Section earlier, Section later) => (Section)Merge(earlier, later, null, isRoot: true);

    /// <summary>A bare name stands for a section with that type.</summary>
    public static Setting? Expand(Setting? component) =>
        component is Scalar { Kind: JsonTokenType.String } name ? new Section(name.Origin) { ["type"] = name } : component;

    private static Setting Merge(Setting? earlier, Setting later, ComponentKind? kind, bool isRoot = false)
    {
        if (kind is not null)
        {
            (earlier, later) = (Expand(earlier), Expand(later)!);
        }

        if (earlier is not Section below || later is not Section above || ChangesType(below, above, kind))
        {
            return later;
        }

        Section merged = below.Without();
        foreach ((string key, Setting value) in above.Entries)
        {
            merged[key] = Merge(below[key], value, isRoot ? ComponentKind.Named(key) : null);
        }

        return merged;
    }

    private static bool ChangesType(Section below, Section above, ComponentKind? kind) =>
        above["type"] is Scalar type
        && ((below["type"] as Scalar)?.Text ?? kind?.Default) is { } before
        && !before.Trim().Equals(type.Text.Trim(), StringComparison.OrdinalIgnoreCase);
}
