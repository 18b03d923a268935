using System.Collections;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using PxFramework.Configuration;
using static System.FormattableString;

namespace PxFramework.Composition;

/// <summary>One property of an options record. Validation, <c>px plugins</c> and the schema all read it from here.</summary>
internal sealed class OptionInfo(PropertyInfo property)
{
    private readonly Attribute[] attributes = Attribute.GetCustomAttributes(property);

    public PropertyInfo Property => property;

    public string Key { get; } = char.ToLowerInvariant(property.Name[0]) + property.Name[1..];

    public string Description => Find<DescriptionAttribute>()?.Description ?? "";

    public bool IsRequired => Find<RequiredAttribute>() is not null;

    public bool IsPath => Find<FilePathAttribute>() is not null;

    public bool KeepsBareName => Find<FilePathAttribute>()?.KeepsBareName == true;

    /// <summary>Bounds the number, or each number in a list.</summary>
    public NumberRange Range => Find<RangeAttribute>() is { } range
        ? new(Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture),
            Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture), range.MinimumIsExclusive, range.MaximumIsExclusive)
        : new(double.MinValue, double.MaxValue, false, false);

    public (int Least, int Most) Length => Find<LengthAttribute>() is { } length ? (length.MinimumLength, length.MaximumLength) : (0, int.MaxValue);

    /// <summary>Attributes that the host does not interpret itself.</summary>
    public IEnumerable<ValidationAttribute> OtherRules =>
        attributes.OfType<ValidationAttribute>().Where(rule => rule is not (RangeAttribute or RequiredAttribute or LengthAttribute));

    public static OptionInfo[] Of(Type? record) =>
        [.. (record?.GetProperties() ?? []).Where(property => property.SetMethod is { IsPublic: true, IsStatic: false })
            .OrderBy(property => property.DeclaringType == record).Select(property => new OptionInfo(property))];

    /// <summary>The type of a list's items, or null if it is no list.</summary>
    public static Type? ItemType(Type type) =>
        type.IsArray ? type.GetElementType()
        : type.GenericTypeArguments is [var item] && !type.IsValueType && type.IsAssignableFrom(typeof(List<>).MakeGenericType(item)) ? item
        : null;

    /// <summary>The type of a dictionary's values, or null if it is no dictionary with text keys.</summary>
    public static Type? ValueType(Type type) =>
        type.GenericTypeArguments is [var key, var value]
            && key == typeof(string) && type.IsAssignableFrom(typeof(Dictionary<,>).MakeGenericType(key, value)) ? value : null;

    public static bool IsRecord(Type type) => type.IsClass && type.GetConstructor([]) is not null && Of(type).Length > 0;

    public static bool IsNumber(Type type) => !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    public static bool IsWhole(Type type) => IsNumber(type) && Type.GetTypeCode(type) <= TypeCode.UInt64;

    /// <summary>An enumeration's member as a configuration spells it.</summary>
    public static string Spell(string member) => JsonNamingPolicy.KebabCaseLower.ConvertName(member);

    /// <summary>A default value as a configuration would give it.</summary>
    public static Setting? ToSetting(object? value) => value switch
    {
        null => null,
        string text => Scalar.Of(text),
        Field field => field.Constant is { } constant ? Scalar.Of(constant) : null,
        FluxFormula => null,
        bool flag => Scalar.Of(flag),
        Enum member => Scalar.Of(Spell(member.ToString())),
        _ when IsNumber(value.GetType()) =>
            Scalar.Of(Convert.ToDouble(value, CultureInfo.InvariantCulture)) is var number && number != Scalar.Null ? number : null,
        IDictionary entries => ToSection(entries.Keys.Cast<string>().Select(key => (key, entries[key]))),
        IEnumerable items => SettingList.Of(items.Cast<object>().Select(item => ToSetting(item) ?? Scalar.Null)),
        _ when IsRecord(value.GetType()) => ToSection(Of(value.GetType()).Select(option => (option.Key, option.Property.GetValue(value)))),
        _ => Scalar.Of(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    private static Section ToSection(IEnumerable<(string Key, object? Value)> entries)
    {
        var section = new Section();
        foreach ((string key, object? value) in entries)
        {
            section[key] = ToSetting(value);
        }

        return section;
    }

    private T? Find<T>()
        where T : Attribute => (T?)Array.Find(attributes, attribute => attribute is T);
}

/// <summary>The bounds of a numeric option. The ends of its type's range count as no bound.</summary>
internal sealed record NumberRange(double Least, double Most, bool ExcludesLeast, bool ExcludesMost)
{
    public bool HasLeast => Least > int.MinValue;

    public bool HasMost => Most < int.MaxValue;

    public bool Contains(double value) => (ExcludesLeast ? value > Least : value >= Least) && (ExcludesMost ? value < Most : value <= Most);

    public string Describe(double value)
    {
        string lower = Invariant($"{(ExcludesLeast ? "greater than" : "at least")} {Least}"),
            upper = Invariant($"{(ExcludesMost ? "less than" : "at most")} {Most}");
        return HasLeast && HasMost ? $"{lower} and {upper}" : value <= Least ? lower : upper;
    }
}
