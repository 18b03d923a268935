using System.Globalization;
using System.Text.Json;

namespace PxFramework.Configuration;

/// <summary>Where a setting was written.</summary>
/// <param name="Source">A file's name as the user gave it, or the flag.</param>
/// <param name="Folder">The folder that its paths are relative to.</param>
/// <param name="Line">From 1, or 0 if it is not from a file.</param>
internal sealed record Origin(string Source, string Folder, int Line = 0)
{
    public static readonly Origin Default = new("", "");

    public static Origin Given(string source) => new(source, Environment.CurrentDirectory);

    public override string ToString() => Line > 0 ? FormattableString.Invariant($"{Source}, line {Line}") : Source;
}

/// <summary>A JSON value that remembers where it came from, for messages and for relative paths.</summary>
internal abstract record Setting(Origin Origin)
{
    public abstract void WriteTo(Utf8JsonWriter writer);

    public string ToJson(bool indented = false) => JsonText.Write(WriteTo, indented);
}

internal sealed record Scalar(JsonTokenType Kind, string Text, Origin Origin) : Setting(Origin)
{
    public static readonly Scalar Null = new(JsonTokenType.Null, "null", Origin.Default);

    public static Scalar Of(string text) => new(JsonTokenType.String, text, Origin.Default);

    public static Scalar Of(bool value) =>
        value ? new(JsonTokenType.True, "true", Origin.Default) : new(JsonTokenType.False, "false", Origin.Default);

    public static Scalar Of(double number) =>
        double.IsFinite(number) ? new(JsonTokenType.Number, number.ToString(CultureInfo.InvariantCulture).ToLowerInvariant(), Origin.Default) : Null;

    public override void WriteTo(Utf8JsonWriter writer)
    {
        if (Kind == JsonTokenType.String)
        {
            writer.WriteStringValue(Text);
        }
        else
        {
            writer.WriteRawValue(Text, skipInputValidation: true);
        }
    }
}

internal sealed record SettingList(IReadOnlyList<Setting> Items, Origin Origin) : Setting(Origin)
{
    public static SettingList Of(IEnumerable<Setting> items) => new([.. items], Origin.Default);

    /// <summary>One item may stand for a list of one.</summary>
    public static IReadOnlyList<Setting> ItemsOf(Setting? setting) =>
        setting switch { null => [], SettingList list => list.Items, _ => [setting] };

    public override void WriteTo(Utf8JsonWriter writer)
    {
        if (writer.Options.Indented && !Items.Any(item => item is Section))
        {
            // Lists of numbers and of points read best on one line.
            writer.WriteRawValue($"[{string.Join(", ", Items.Select(item => item.ToJson(indented: true)))}]", skipInputValidation: true);
            return;
        }

        writer.WriteStartArray();
        foreach (Setting item in Items)
        {
            item.WriteTo(writer);
        }

        writer.WriteEndArray();
    }
}

/// <summary>An object. Its keys keep their order, and ignore letter case.</summary>
internal sealed record Section(Origin Origin) : Setting(Origin)
{
    public Section()
        : this(Origin.Default)
    {
    }

    public OrderedDictionary<string, Setting> Entries { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The keys that were set again in another letter case.</summary>
    public List<(string Earlier, string Later)> Respellings { get; } = [];

    /// <summary>Null stands for an absent key.</summary>
    public Setting? this[string key]
    {
        get => Entries.GetValueOrDefault(key);
        set
        {
            if (value is null)
            {
                Entries.Remove(key);
            }
            else
            {
                if (Entries.IndexOf(key) is >= 0 and var index && Entries.GetAt(index).Key is var earlier && earlier != key)
                {
                    Respellings.Add((earlier, key));
                }

                Entries[key] = value;
            }
        }
    }

    public Section Without(params ReadOnlySpan<string> keys)
    {
        var copy = new Section(Origin);
        copy.Respellings.AddRange(Respellings);
        foreach ((string key, Setting value) in Entries)
        {
            copy[key] = keys.Contains(key, StringComparer.OrdinalIgnoreCase) ? null : value;
        }

        return copy;
    }

    public override void WriteTo(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        foreach ((string key, Setting value) in Entries)
        {
            writer.WritePropertyName(key);
            value.WriteTo(writer);
        }

        writer.WriteEndObject();
    }
}
