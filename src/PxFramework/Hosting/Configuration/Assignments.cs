using System.Text;
using System.Text.Json;

namespace PxFramework.Configuration;

/// <summary>Reads key.path=value.</summary>
internal static class Assignments
{
    /// <summary>All the assignments of key.path=value make one layer, so their order does not drop options.</summary>
    public static Section ToLayer(IEnumerable<string> assignments, string flag)
    {
        var layer = new Section(Origin.Given(flag));
        foreach (string assignment in assignments)
        {
            string[] sides = assignment.Split('=', 2, StringSplitOptions.TrimEntries), keys = sides[0].Split('.', StringSplitOptions.TrimEntries);
            if (sides.Length < 2 || keys.Contains("") || keys.Length > SettingReader.MaxNesting)
            {
                throw new InputException($"{flag} {assignment}: write key.path=value, as in problem.p=3.");
            }

            Setting value = ParseValue(sides[1], layer.Origin, sides[0]);
            layer = (Section)Assign(layer, keys, 0, value, flag);
        }

        return layer;
    }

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

    /// <summary>A comma inside brackets or quotes belongs to its value, as in if(x &lt; 0, 2, 3) or [10, 20].</summary>
    public static List<string> Split(string list)
    {
        var values = new List<string>();
        int start = 0;
        int depth = 0;
        bool quoted = false;
        for (int i = 0; i < list.Length; i++)
        {
            quoted ^= list[i] == '"';
            depth += quoted ? 0 : list[i] is '(' or '[' or '{' ? 1 : list[i] is ')' or ']' or '}' ? -1 : 0;
            if (list[i] == ',' && depth == 0 && !quoted)
            {
                values.Add(list[start..i].Trim());
                start = i + 1;
            }
        }

        return [.. values, list[start..].Trim()];
    }

    private static Setting Assign(Setting? before, string[] keys, int depth, Setting value, string source)
    {
        if (depth == keys.Length)
        {
            bool isComponent = (keys is [var only] && ComponentKind.Named(only) is not null)
                || keys[^1].Equals("law", StringComparison.OrdinalIgnoreCase);
            if (isComponent && value is Scalar { Kind: JsonTokenType.String } && before is Section options)
            {
                options["type"] = value;
                return options;
            }

            return value;
        }

        if (before is not Section parent)
        {
            var inner = new Section(
                value.Origin with { Source = source })
            { [keys[depth]] = Assign(null, keys, depth + 1, value, source) };
            return Layers.Merge(before, inner, [.. keys[..depth].Select(key => key.ToLowerInvariant())]);
        }

        parent[keys[depth]] = Assign(parent[keys[depth]], keys, depth + 1, value, source);
        return parent;
    }

    /// <summary>JSON if it is JSON, and else text. Formulas and names need no quotes, in a flat list either, as a shell would remove them.</summary>
    private static Setting ParseValue(string text, Origin origin, string key) =>
        text is ['[', .. var items, ']'] && items.Trim().Length > 0 && !items.AsSpan().ContainsAny('"', '[', '{')
            ? new SettingList([.. Split(items.TrimEnd(',', ' ')).Select(item => ParseValue(item, origin, key))], origin)
        : text is ['[' or '{' or '"', ..] or "true" or "false" or "null"
            ? SettingReader.Read(Encoding.UTF8.GetBytes(text), origin with { Source = $"{origin.Source} {key}" })
        : NumberOrText(text) with { Origin = origin };
}
