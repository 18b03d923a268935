using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Microsoft.Extensions.Configuration;
using PxFramework.Configuration;
using PxFramework.Problems;
using PxFramework.Words;
using static System.FormattableString;

namespace PxFramework.Composition;

/// <summary>A value that is ready for use, and the setting that gives exactly it, defaults included.</summary>
internal sealed record Bound(object? Value, Setting Resolved);

/// <summary>
/// Fills an options record. Microsoft.Extensions.Configuration converts each value. The walk is ours, because its binder appends
/// to default lists, reads null as 0, and stops at the first mistake. A null result follows a mistake.
/// </summary>
internal sealed class OptionBinder(ValueReader values, Func<ComponentKind, Setting, string, Bound?> component)
{
    private IConfigurationRoot? converter;

    public Bound? Record(Type? type, Section section, string path, params string[] otherKeys)
    {
        int before = values.Mistakes.Count;
        object? record = type is null ? null : Activator.CreateInstance(type);
        OptionInfo[] options = OptionInfo.Of(type);
        var resolved = new Section();
        values.RejectUnknownKeys(section, path, [.. otherKeys, .. options.Select(option => option.Key)]);
        foreach (OptionInfo option in options)
        {
            string key = $"{path}.{option.Key}";
            if (section[option.Key] is not { } setting)
            {
                resolved[option.Key] = OptionInfo.ToSetting(option.Property.GetValue(record));
                if (option.IsRequired)
                {
                    values.Complain(section, $"{key} is missing; add it. {option.Description}".TrimEnd());
                }
            }
            else if (Value(option.Property.PropertyType, option, setting, key, option.Length) is { } bound)
            {
                option.Property.SetValue(record, bound.Value);
                resolved[option.Key] = bound.Resolved;
                foreach (ValidationAttribute rule in option.OtherRules.Where(rule => !rule.IsValid(bound.Value)))
                {
                    values.Complain(setting, rule.FormatErrorMessage(key));
                }
            }
        }

        if (values.Mistakes.Count == before && record is IValidatableObject validatable)
        {
            Validate(validatable, section, resolved, path);
        }

        return values.Mistakes.Count == before ? new Bound(record, resolved) : null;
    }

    private void Validate(IValidatableObject record, Section section, Section resolved, string path)
    {
        foreach (ValidationResult result in record.Validate(new ValidationContext(record, path, null, null)))
        {
            string? key = result.MemberNames.FirstOrDefault() is { Length: > 0 } member ? char.ToLowerInvariant(member[0]) + member[1..] : null;
            string subject = key is null ? path : resolved[key] is { } value ? $"{path}.{key} is {ValueReader.Quote(value)}; it" : $"{path}.{key}";
            values.Complain(section[key ?? ""] ?? section, $"{subject} {result.ErrorMessage?.TrimEnd('.')}.");
        }
    }

    private Bound? Value(Type type, OptionInfo option, Setting setting, string path, (int Least, int Most)? length = null)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return ComponentKind.Of(type) is { } kind ? component(kind, setting, path)
            : type == typeof(Field) ? Field(option.Range, setting, path)
            : type == typeof(FluxFormula) ? (values.Flux(setting, path) is { } formula ? new Bound(formula, setting) : null)
            : OptionInfo.IsNumber(type) ? Number(type, option.Range, setting, path)
            : type.IsEnum ? Choice(type, setting, path)
            : OptionInfo.ItemType(type) is { } item ? List(type, item, option, setting, path, length ?? (0, int.MaxValue))
            : OptionInfo.ValueType(type) is { } value ? Dictionary(value, option, setting, path)
            : OptionInfo.IsRecord(type) ? (values.Section(setting, path) is { } section ? Record(type, section, path) : null)
            : option.IsPath ? FilePath(option, setting, path)
            : Convert(type, setting, setting, path, type == typeof(bool) ? "true or false" : type == typeof(string) ? "text" : $"a {type.Name}");
    }

    private Bound? FilePath(OptionInfo option, Setting setting, string path)
    {
        string? full = values.FilePath(setting, path);
        if (option.KeepsBareName
            && setting is Scalar { Text: var name } && !name.AsSpan().ContainsAny('/', '\\') && !Path.Exists(full))
        {
            full = full is null ? null : name;
        }

        return full is null ? null : new Bound(full, Scalar.Of(full));
    }

    private Bound? Number(Type type, NumberRange range, Setting setting, string path)
    {
        if (values.Number(setting, path) is not { } number)
        {
            return null;
        }

        if (!range.Contains(number))
        {
            values.Reject(setting, path, range.Describe(number));
            return null;
        }

        return Convert(type, Scalar.Of(number), setting, path, "a whole number of ordinary size");
    }

    /// <summary>A formula is held to the option's range wherever it is evaluated.</summary>
    private Bound? Field(NumberRange range, Setting setting, string path)
    {
        Field? field = values.Field(setting, path, Requirement.Finite);
        if (field?.Constant is { } constant && !range.Contains(constant))
        {
            values.Reject(setting, path, range.Describe(constant));
        }

        double Checked(double x, double y) => field.At(x, y) is var value && range.Contains(value) ? value : throw new InputException(
            Invariant($"{path} is {value:G6} at {Place.Of(x, y)}; ")
            + Invariant($"it must be {(double.IsFinite(value) ? range.Describe(value) : "a finite number")}."));
        return field is null
            ? null
            : new Bound(field.Constant is null ? new Field(Checked) { Piece = field.Piece } : field, setting);
    }

    private Bound? Choice(Type type, Setting setting, string path)
    {
        string given = (setting as Scalar)?.Text ?? "";
        if (Array.Find(Enum.GetNames(type), name => name.Equals(given.Replace("-", "").Trim(), StringComparison.OrdinalIgnoreCase)) is { } member)
        {
            return new Bound(Enum.Parse(type, member), Scalar.Of(OptionInfo.Spell(member)));
        }

        values.Complain(
            setting, $"{path} is {ValueReader.Quote(setting)}, which is not a choice. {Spelling.Suggest(given, Enum.GetNames(type).Select(OptionInfo.Spell))}");
        return null;
    }

    private Bound? List(Type type, Type itemType, OptionInfo option, Setting setting, string path, (int Least, int Most) length)
    {
        if (setting is Section { Entries.Count: > 0 } indexed && indexed.Entries.Keys.All(Layers.IsIndex))
        {
            values.Complain(setting, $"{path}.{indexed.Entries.Keys.First()} sets one item, "
                + $"but no list was given before; set the whole of {path}, as [ … ].");
            return null;
        }

        // One item may stand for a list of one.
        IReadOnlyList<Setting> items = (setting as SettingList)?.Items ?? [setting];
        if (items.Count < length.Least || items.Count > length.Most)
        {
            values.Reject(setting, path, length.Least == length.Most ? Invariant($"a list of {length.Least} items")
                : length.Most == int.MaxValue ? Invariant($"a list of {length.Least} or more items")
                : Invariant($"a list of {length.Least} to {length.Most} items"));
            return null;
        }

        Bound?[] bound = [.. items.Select((item, i) => Value(itemType, option, item, setting is SettingList ? Invariant($"{path}[{i}]") : path))];
        if (bound.Contains(null))
        {
            return null;
        }

        var array = Array.CreateInstance(itemType, bound.Length);
        for (int i = 0; i < bound.Length; i++)
        {
            array.SetValue(bound[i]!.Value, i);
        }

        return new Bound(
            type.IsInstanceOfType(array) ? array : Activator.CreateInstance(type, array), SettingList.Of(bound.Select(item => item!.Resolved)));
    }

    private Bound? Dictionary(Type valueType, OptionInfo option, Setting setting, string path)
    {
        int before = values.Mistakes.Count;
        var entries = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(typeof(string), valueType))!;
        var resolved = new Section();
        foreach ((string key, Setting entry) in values.Section(setting, path)?.Entries ?? [])
        {
            if (Value(valueType, option, entry, $"{path}.{key}") is { } bound)
            {
                (entries[key], resolved[key]) = (bound.Value, bound.Resolved);
            }
        }

        return values.Mistakes.Count == before ? new Bound(entries, resolved) : null;
    }

    private Bound? Convert(Type type, Setting normalized, Setting given, string path, string wanted)
    {
        try
        {
            if (normalized is Scalar { Kind: not JsonTokenType.Null } scalar)
            {
                converter ??= new ConfigurationBuilder().AddInMemoryCollection().Build();
                converter["value"] = scalar.Text;
                if (converter.GetValue(type, "value") is { } value)
                {
                    return new Bound(value, OptionInfo.ToSetting(value) ?? normalized);
                }
            }
        }
        catch (InvalidOperationException)
        {
            // The text does not convert, which is reported below.
        }

        values.Reject(given, path, wanted);
        return null;
    }
}
