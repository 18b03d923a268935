using System.Text.Json;
using PxFramework.Composition;
using PxFramework.Configuration;

namespace PxFramework.Running;

/// <summary>Reads the <c>data</c> section, and gives its names to the formulas.</summary>
internal sealed class DataSection(ComponentFactory factory, ValueReader values)
{
    public const string OutsideKey = "outside", Nearest = "nearest";

    private static readonly string[] ImageEndings = [".png", ".jpg", ".jpeg", ".bmp", ".gif", ".tga", ".pgm", ".tif", ".tiff"];

    /// <summary>Returns the section with its defaults filled in.</summary>
    public Section? Read(Setting? setting)
    {
        var resolved = new Section();
        values.WarnOfRespellings(setting, "data");
        foreach ((string name, Setting entry) in (setting is null ? null : values.Section(setting, "data"))?.Entries ?? [])
        {
            string path = $"data.{name}";
            Setting typed = WithType(entry);
            Setting? outside = (typed as Section)?[OutsideKey];
            Bound? bound = factory.Create(ComponentKind.Data, typed, path, OutsideKey);

            // After a mistake the name is still defined, so that its uses are not reported too.
            values.DefineData(new NamedData(name, (IDataSource)bound?.Value!, Outside(outside, $"{path}.{OutsideKey}")), entry);
            (bound?.Resolved as Section)?[OutsideKey] = outside;
            resolved[name] = bound?.Resolved;
        }

        return setting is null ? null : resolved;
    }

    /// <summary>A bare path, or a section without a type, takes its type from what the path names.</summary>
    private static Setting WithType(Setting entry)
    {
        Setting typed = entry is Scalar { Kind: JsonTokenType.String } ? new Section(entry.Origin) { ["path"] = entry } : entry;
        if (typed is not Section section || section["type"] is not null || section["path"] is not Scalar { Text: var text } file)
        {
            return typed;
        }

        bool isResult = Directory.Exists(Path.Combine(file.Origin.Folder, text))
            || Path.GetFileName(text) is "solution.csv" or "solution.vtu" or "summary.json";
        bool isImage = ImageEndings.Contains(Path.GetExtension(text.Trim()), StringComparer.OrdinalIgnoreCase);
        section = section.Without();
        section["type"] = Scalar.Of(isResult ? "solution" : isImage ? "image" : "table");
        return section;
    }

    private double? Outside(Setting? setting, string path) =>
        setting is null ? null
        : setting is Scalar { Text: var text } && text.Trim().Equals(Nearest, StringComparison.OrdinalIgnoreCase) ? double.NaN
        : values.Number(setting, path, $"a number or \"{Nearest}\"");
}
