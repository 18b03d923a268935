using System.CommandLine;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Running;

namespace PxFramework.Cli.Commands;

internal sealed class PluginsCommand : JobCommand
{
    private readonly Option<bool> json = new("--json") { Description = "Prints one JSON object." };

    public PluginsCommand()
        : base("plugins", "Lists every component, its options and defaults, and where it came from.", needsFiles: false) => Add(json);

    protected override int Execute(Job job, ParseResult arguments)
    {
        if (arguments.GetValue(json))
        {
            IEnumerable<Section> all = ComponentKind.All.SelectMany(kind => job.Catalog.Of(kind).Select(component => ToJson(kind, component)));
            Messages.Json(new Section { ["components"] = SettingList.Of(all) });
            return ExitCode.Success;
        }

        foreach (ComponentKind kind in ComponentKind.All)
        {
            Console.Out.WriteLine($"{kind.Section}: {kind.Description}");
            foreach (ComponentDescriptor component in job.Catalog.Of(kind))
            {
                string dll = component.Implementation.Assembly.Location, source = job.OutsidePlugins.Contains(dll)
                    ? dll
                    : Path.GetFileNameWithoutExtension(dll);
                Console.Out.WriteLine(
                    $"  {component.Name}{(IsDefault(kind, component) ? " (default)" : "")}  [{source}]\n      {component.Description}");
                foreach ((OptionInfo option, Setting? value) in Defaults(component))
                {
                    string choices = option.Property.PropertyType.IsEnum
                        ? $" One of: {string.Join(", ", Enum.GetNames(option.Property.PropertyType).Select(OptionInfo.Spell))}."
                        : "";
                    Console.Out.WriteLine(
                        $"      {option.Key}{(option.IsRequired ? " (required)" : value is null ? "" : $" = {value.ToJson()}")}: {option.Description}{choices}");
                }
            }

            Console.Out.WriteLine();
        }

        return ExitCode.Success;
    }

    private static bool IsDefault(ComponentKind kind, ComponentDescriptor component) =>
        kind == ComponentKind.Output ? ComponentKind.DefaultOutputs.Contains(component.Name) : component.Name == kind.Default;

    private static IEnumerable<(OptionInfo Option, Setting? Default)> Defaults(ComponentDescriptor component) => OptionInfo.Of(component.Options)
        .Select(option =>
            (option, option.IsRequired ? null : OptionInfo.ToSetting(option.Property.GetValue(Activator.CreateInstance(component.Options!)))));

    private static Section ToJson(ComponentKind kind, ComponentDescriptor component) => new()
    {
        ["kind"] = Scalar.Of(kind.Section),
        ["name"] = Scalar.Of(component.Name),
        ["isDefault"] = Scalar.Of(IsDefault(kind, component)),
        ["description"] = Scalar.Of(component.Description),
        ["source"] = Scalar.Of(component.Implementation.Assembly.Location),
        ["options"] = SettingList.Of(Defaults(component).Select(entry => new Section
        {
            ["key"] = Scalar.Of(entry.Option.Key),
            ["required"] = Scalar.Of(entry.Option.IsRequired),
            ["default"] = entry.Default,
            ["description"] = Scalar.Of(entry.Option.Description),
        })),
    };
}
