using PxFramework.Composition;
using PxFramework.Configuration;

namespace PxFramework.Running;

/// <summary>Every installed component, with its options and defaults and where it came from.</summary>
internal static class ComponentListing
{
    public static Section Of(Catalog catalog)
    {
        var kinds = new Section();
        Array.ForEach(ComponentKind.All, kind => kinds[kind.Section] = Scalar.Of(kind.Description));
        return new Section
        {
            ["components"] =
                SettingList.Of(
                    ComponentKind.All.SelectMany(kind => catalog.Of(kind).Select(component => Of(kind, component)))),
            ["kinds"] = kinds,
        };
    }

    private static Section Of(ComponentKind kind, ComponentDescriptor component) => new()
    {
        ["kind"] = Scalar.Of(kind.Section),
        ["name"] = Scalar.Of(component.Name),
        ["isDefault"] = Scalar.Of(
            kind == ComponentKind.Output
                ? ComponentKind.DefaultOutputs.Contains(component.Name)
                : component.Name == kind.Default),
        ["description"] = Scalar.Of(component.Description),
        ["source"] = Scalar.Of(component.Implementation.Assembly.Location),
        ["options"] =
            SettingList.Of(
                OptionInfo.Of(component.Options).Select(option => Of(option, Activator.CreateInstance(component.Options!)))),
    };

    private static Section Of(OptionInfo option, object? defaults) => new()
    {
        ["key"] = Scalar.Of(option.Key),
        ["required"] = Scalar.Of(option.IsRequired),
        ["default"] = option.IsRequired ? null : OptionInfo.ToSetting(option.Property.GetValue(defaults)),
        ["description"] = Scalar.Of(option.Description),
        ["choices"] = option.Property.PropertyType is { IsEnum: true } type
            ? SettingList.Of(Enum.GetNames(type).Select(OptionInfo.Spell).Select(Scalar.Of))
            : null,
    };
}
