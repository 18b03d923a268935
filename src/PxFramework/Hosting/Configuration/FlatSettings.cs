using System.Globalization;
using System.Text.Json;
using Microsoft.Extensions.Configuration;

namespace PxFramework.Configuration;

/// <summary>Settings as Microsoft.Extensions.Configuration has them: paths, each with a text.</summary>
internal static class FlatSettings
{
    public static IConfiguration ToConfiguration(Section settings) =>
        new ConfigurationBuilder().AddInMemoryCollection(Flatten(settings, "")).Build();

    /// <summary>What is empty is spelt as the JSON provider spells it, and so that it reads back the same.</summary>
    private static IEnumerable<KeyValuePair<string, string?>> Flatten(Setting setting, string path)
    {
        string Below(string key) => path.Length == 0 ? key : ConfigurationPath.Combine(path, key);
        bool isAdapt = path.Equals("adapt", StringComparison.OrdinalIgnoreCase);
        return setting switch
        {
            Section { Entries.Count: 0 } when path.Length > 0 => [new(path, isAdapt ? "true" : null)],
            Section section => section.Entries.SelectMany(entry => Flatten(entry.Value, Below(entry.Key))),
            SettingList { Items.Count: 0 } => [new(path, "")],
            SettingList list =>
                list.Items.SelectMany((item, i) => Flatten(item, Below(i.ToString(CultureInfo.InvariantCulture)))),
            Scalar { Kind: not JsonTokenType.Null } scalar => [new(path, scalar.Text)],
            _ => [new(path, isAdapt ? "false" : null)],
        };
    }
}
