using System.Text;
using System.Text.Json;
using PxFramework.Text;
using static System.FormattableString;

namespace PxFramework.Configuration;

/// <summary>Reads JSON, with comments and trailing commas, into <see cref="Setting"/>s.</summary>
internal ref struct SettingReader
{
    public const int MaxNesting = 32;
    private const int MaxBytes = 16 << 20;

    private readonly ReadOnlySpan<byte> text;
    private readonly Origin source;
    private Utf8JsonReader reader;
    private int counted;
    private int line = 1;

    private SettingReader(ReadOnlySpan<byte> text, Origin source)
    {
        this.text = text;
        this.source = source;
        reader = new Utf8JsonReader(text, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
    }

    public static Section ReadFile(string path)
    {
        ReadOnlyMemory<byte> text = TextDecoding.ToUtf8(InputFile.Read(path, MaxBytes));
        return AsSection(Read(text.Span, new Origin(path, Path.GetDirectoryName(Path.GetFullPath(path))!, 1)));
    }

    public static Section ReadSection(string json, Origin origin) => AsSection(Read(Encoding.UTF8.GetBytes(json), origin));

    /// <exception cref="InputException">The text is not JSON.</exception>
    public static Setting Read(ReadOnlySpan<byte> text, Origin origin)
    {
        var parser = new SettingReader(text, origin);
        try
        {
            parser.reader.Read();
            Setting result = parser.Value();
            parser.reader.Read();
            return result;
        }
        catch (JsonException exception)
        {
            Origin place = origin.Line > 0 ? origin with { Line = (int)exception.LineNumber.GetValueOrDefault() + 1 } : origin;
            throw new InputException(Invariant(
                $"{place}, column {exception.BytePositionInLine + 1}: this is not valid JSON. {Explain(exception.Message, text)}"), exception);
        }
        catch (InvalidOperationException exception)
        {
            throw new InputException($"{parser.Here()}: a string holds an invalid \\u escape; write the letter itself.", exception);
        }
    }

    private static Section AsSection(Setting setting) =>
        setting as Section ?? throw new InputException($"{setting.Origin}: a configuration is a JSON object; put its keys between {{ and }}.");

    private static string Explain(string message, ReadOnlySpan<byte> text) =>
        message.Contains(
            "does not contain any JSON", StringComparison.Ordinal) ? "It is empty; give it at least a mesh and a problem."
        : message.Contains("escapable", StringComparison.Ordinal) ? "Write a backslash as \\\\, or use / in paths."
        : message.Contains("'0xE2'", StringComparison.Ordinal) && text.IndexOf("“"u8) >= 0 ? "Use straight quotes (\"), not curly ones."
        : $"{message.Split(" LineNumber:")[0]} Check the quotes, commas and brackets there.";

    private Origin Here()
    {
        line += text[counted..(int)reader.TokenStartIndex].Count((byte)'\n');
        counted = (int)reader.TokenStartIndex;
        return source.Line > 0 ? source with { Line = line } : source;
    }

    private Setting Value()
    {
        Origin origin = Here();
        if (reader.CurrentDepth > MaxNesting)
        {
            throw new InputException(Invariant($"{origin}: the configuration nests deeper than the limit of {MaxNesting} levels; flatten it."));
        }

        return reader.TokenType switch
        {
            JsonTokenType.StartObject => Object(origin),
            JsonTokenType.StartArray => Array(origin),
            JsonTokenType.String => new Scalar(JsonTokenType.String, reader.GetString()!, origin),
            var kind => new Scalar(kind, Encoding.UTF8.GetString(reader.ValueSpan), origin),
        };
    }

    private Section Object(Origin origin)
    {
        var section = new Section(origin);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string key = reader.GetString()!.Trim();
            if (section[key] is not null)
            {
                throw new InputException($"{Here()}: the key '{key}' is given twice (keys ignore letter case); keep one.");
            }

            reader.Read();
            section[key] = Value();
        }

        return section;
    }

    private SettingList Array(Origin origin)
    {
        var items = new List<Setting>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(Value());
        }

        return new SettingList(items, origin);
    }
}
