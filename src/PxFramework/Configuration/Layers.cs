using System.Text;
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

    /// <summary>All the assignments of key.path=value make one layer, so their order does not drop options.</summary>
    public static Section FromAssignments(IEnumerable<string> assignments, string flag = "--set")
    {
        var layer = new Section(Origin.Given(flag));
        foreach (string assignment in assignments)
        {
            string[] sides = assignment.Split('=', 2, StringSplitOptions.TrimEntries), keys = sides[0].Split('.', StringSplitOptions.TrimEntries);
            if (sides.Length < 2 || keys.Contains("") || keys.Length > SettingReader.MaxNesting)
            {
                throw new InputException($"{flag} {assignment}: write key.path=value, as in {flag} problem.p=3.");
            }

            Section parent = layer;
            foreach (string key in keys[..^1])
            {
                Setting? before = parent == (object)layer && ComponentKind.Named(key) is not null ? Expand(parent[key]) : parent[key];
                parent[key] = before as Section ?? new Section(layer.Origin);
                parent = (Section)parent[key]!;
            }

            Setting value = ParseValue(sides[1], layer.Origin);
            bool namesType = keys.Length == 1 && ComponentKind.Named(keys[0]) is not null && value is Scalar { Kind: JsonTokenType.String };
            if (namesType && parent[keys[^1]] is Section options)
            {
                options["type"] = value;
            }
            else
            {
                parent[keys[^1]] = value;
            }
        }

        return layer;
    }

    /// <summary>A bare name stands for a section with that type.</summary>
    public static Setting? Expand(Setting? component) =>
        component is Scalar { Kind: JsonTokenType.String } name ? new Section(name.Origin) { ["type"] = name } : component;

    /// <summary>A number keeps its spelling, because it may be a name or a path.</summary>
    public static Scalar NumberOrText(string text)
    {
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text));
            bool isNumber = text is [(>= '0' and <= '9') or '-', ..] && !text.Any(letter => !char.IsAsciiDigit(letter) && !"+-.eE".Contains(letter))
                && reader.Read() && reader.BytesConsumed == text.Length;
            return new Scalar(isNumber ? JsonTokenType.Number : JsonTokenType.String, text, Origin.Default);
        }
        catch (JsonException)
        {
            return Scalar.Of(text);
        }
    }

    /// <summary>JSON if it is JSON, and else text: formulas and names need no quotes.</summary>
    private static Setting ParseValue(string text, Origin origin) => text is ['[' or '{' or '"', ..] or "true" or "false" or "null"
        ? SettingReader.Read(Encoding.UTF8.GetBytes(text), origin)
        : NumberOrText(text) with { Origin = origin };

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
