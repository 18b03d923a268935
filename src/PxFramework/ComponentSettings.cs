using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace PxFramework;

/// <summary>One component, for <see cref="Config.From(object)"/>.</summary>
/// <param name="type">Its registered name.</param>
/// <param name="options">
/// Its options record, or any object with those properties, such as <c>new { Tolerance = 1e-8 }</c>.
/// </param>
[JsonConverter(typeof(Converter))]
public sealed class ComponentSettings(string type, object? options = null)
{
    private string Type => type;

    private object? Options => options;

    /// <summary>A name stands for that component with its defaults.</summary>
    public static implicit operator ComponentSettings(string type) => new(type);

    private sealed class Converter : JsonConverter<ComponentSettings>
    {
        public override ComponentSettings Read(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("Read settings with Config.Parse or Config.From.");

        public override void Write(Utf8JsonWriter writer, ComponentSettings value, JsonSerializerOptions options)
        {
            JsonObject section = JsonSerializer.SerializeToNode(value.Options ?? new object(), options) as JsonObject
                ?? throw new ArgumentException($"The options of '{value.Type}' must be an object with properties.");
            section["type"] = value.Type;
            section.WriteTo(writer);
        }
    }
}
