using System.CommandLine;
using System.Text.Json;

namespace PxFramework.Cli.Commands;

internal sealed class PluginsCommand : ConfigCommand
{
    private readonly Option<bool> json = new("--json") { Description = "Prints one JSON object." };

    public PluginsCommand()
        : base("plugins", "Lists every component, its options and defaults, and where it came from.", needsFiles: false) => Add(json);

    protected override int Execute(Job job, ParseResult arguments)
    {
        if (arguments.GetValue(json))
        {
            Messages.Json(job.DescribeComponents());
            return ExitCode.Success;
        }

        using var listing = JsonDocument.Parse(job.DescribeComponents());
        foreach (JsonProperty kind in listing.RootElement.GetProperty("kinds").EnumerateObject())
        {
            Console.Out.WriteLine($"{kind.Name}: {kind.Value}");
            foreach (JsonElement component in listing.RootElement.GetProperty("components").EnumerateArray())
            {
                if (component.GetProperty("kind").ValueEquals(kind.Name))
                {
                    Print(component, job.OutsidePlugins);
                }
            }

            Console.Out.WriteLine();
        }

        return ExitCode.Success;
    }

    private static void Print(JsonElement component, IReadOnlyList<string> outsidePlugins)
    {
        string dll = component.GetProperty("source").ToString();
        string source = outsidePlugins.Contains(dll) ? dll : Path.GetFileNameWithoutExtension(dll);
        Console.Out.WriteLine(
            $"  {component.GetProperty("name")}{(component.GetProperty("isDefault").GetBoolean() ? " (default)" : "")}  [{source}]");
        Console.Out.WriteLine($"      {component.GetProperty("description")}");
        foreach (JsonElement option in component.GetProperty("options").EnumerateArray())
        {
            string value = option.GetProperty("required").GetBoolean() ? " (required)"
                : option.TryGetProperty("default",
                    out JsonElement known) ? $" = {string.Concat(known.GetRawText().Split('\n', StringSplitOptions.TrimEntries))}"
                : "";
            string choices = option.TryGetProperty("choices", out JsonElement names)
                ? $" One of: {string.Join(", ", names.EnumerateArray())}."
                : "";
            Console.Out.WriteLine(
                $"      {option.GetProperty("key")}{value}: {option.GetProperty("description")}{choices}");
        }
    }
}
