using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.Extensions.Configuration;
using PxFramework.Configuration;

namespace PxFramework;

/// <summary>
/// Settings with the keys of a configuration file. It never changes: layering makes a new one. Keys and values are
/// checked when it is used, and a mistake then names the file and line, or whatever else it came from.
/// </summary>
public sealed class Config
{
    private Config(Section settings, string[] files)
    {
        Settings = settings;
        Files = files;
    }

    /// <summary>The names of its files, joined by +, or <c>px</c> if it has none.</summary>
    public string Name => Files.Length == 0 ? "px" : string.Join('+', Files.Select(Path.GetFileNameWithoutExtension));

    internal Section Settings { get; }

    internal string[] Files { get; }

    /// <summary>Reads files, and layers them from left to right. Paths in a file are relative to it.</summary>
    /// <exception cref="InputException">One cannot be read, or is not JSON.</exception>
    public static Config Load(params string[] files) =>
        new(files.Length == 0 ? new Section() : files.Select(SettingReader.ReadFile).Aggregate(Layers.Merge), [.. files]);

    /// <summary>Reads JSON. Paths in it are relative to the current folder, as in all that follow.</summary>
    /// <exception cref="InputException">It is not JSON.</exception>
    public static Config Parse(string json) => Parse(json, nameof(json));

    /// <summary>Reads assignments such as <c>problem.p=3</c> or <c>mesh.cells=[40,40]</c>.</summary>
    /// <param name="assignments">They make one layer.</param>
    /// <param name="source">What messages call them, such as a flag of your program.</param>
    public static Config FromAssignments(IEnumerable<string> assignments, string source) =>
        new(Assignments.ToLayer(assignments, source), []);

    /// <summary>Takes a section of <c>appsettings.json</c>, of environment variables, or of any other provider.</summary>
    /// <exception cref="InputException">A key can be read in two ways.</exception>
    public static Config From(IConfiguration section) => From(section, null);

    /// <summary>
    /// Takes a <see cref="MethodSettings"/>, or any object whose properties have the names of the keys. Null properties
    /// are left out.
    /// </summary>
    public static Config From(object settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        return settings as Config ?? (settings is IConfiguration section
            ? From(section)
            : Parse(JsonSerializer.Serialize(settings, Serialization.Options), nameof(settings)));
    }

    /// <summary>
    /// This with another on top. Objects merge, an array replaces an array, and another type drops a component's
    /// options.
    /// </summary>
    public Config With(Config later)
    {
        ArgumentNullException.ThrowIfNull(later);
        return new(Layers.Merge(Settings, later.Settings), [.. Files, .. later.Files]);
    }

    /// <summary>This with assignments on top, such as <c>problem.p=3</c>.</summary>
    public Config With(params string[] assignments) => With(FromAssignments(assignments, "the assignment"));

    /// <summary>This with one number set, whatever the culture.</summary>
    public Config With(string key, double value) => With(FormattableString.Invariant($"{key}={value}"));

    /// <summary>This with more entries under <c>plugins</c>: DLLs, or their folders.</summary>
    public Config WithPlugins(params string[] paths)
    {
        Section settings = Settings.Without();
        settings["plugins"] = SettingList.Of(
            [.. SettingList.ItemsOf(Settings["plugins"]),
                .. paths.Select(path => Scalar.Of(path) with { Origin = Origin.Given("") })]);
        return paths.Length == 0 ? this : new(settings, Files);
    }

    /// <summary>The same keys and values, for code that reads an <see cref="IConfiguration"/>.</summary>
    public IConfiguration ToConfiguration() => FlatSettings.ToConfiguration(Settings);

    /// <summary>The settings as JSON.</summary>
    public override string ToString() => Settings.ToJson(indented: true);

    internal static Config From(IConfiguration section, IConfigurationRoot? root) =>
        new(ConfigurationReader.Read(section, root), []);

    internal static Config Parse(string json, string source)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new(SettingReader.ReadSection(json, Origin.Given(source)), []);
    }

    /// <summary>A class of its own, so that the serialiser starts only if it is used.</summary>
    private static class Serialization
    {
        public static readonly JsonSerializerOptions Options = new()
        {
            IncludeFields = true,
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        };
    }
}
