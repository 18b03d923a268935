using PxFramework.Composition;
using PxFramework.Configuration;

namespace PxFramework.Running;

/// <summary>
/// The JSON schema of a configuration, from the installed components' own options. Nothing is required, because a file may be
/// one layer.
/// </summary>
internal static class Schema
{
    public static Section Of(Catalog catalog)
    {
        var definitions = new Section();
        var keys = new Section { ["$schema"] = Typed("string"), ["formatVersion"] = Typed("integer") };
        foreach (ComponentKind kind in ComponentKind.All)
        {
            definitions[kind.Section] = Described(Component(catalog, kind), kind.Description);
            keys[kind.Section] = kind == ComponentKind.Output ? OneOrMany(Reference(kind)) : Reference(kind);
        }

        keys["data"] = Described(
            MapOf(AnyOf([Typed("string"), Reference(ComponentKind.Data)])), "Named data for formulas: a path, or a component.");
        keys["problem"] = Described(Problem(), "The equation and its boundary conditions.");
        keys["parameters"] = Described(MapOf(Number()), "Named constants for formulas and options.");
        keys["maxIterations"] =
            Described(Number(), "The run ends there, as not converged.", Scalar.Of(Steps.Method.DefaultMaxIterations));
        keys["seed"] = Described(Number(), "Starts from the paper's small random arrays, and not from zero.");
        keys["certify"] = Described(Typed("boolean"), "Adds bounds on the energy of the true solution.", Scalar.Of(false));
        keys["adapt"] = Described(
            AnyOf([Adapt(), Typed("boolean"),
                Typed("null")]), "Refines the mesh until the bounds are close. It implies certify.");
        keys["initialGuess"] = Described(Typed("string"), "An earlier run's folder or solution.csv, on any mesh, to start from.");
        keys["plugins"] = Described(OneOrMany(Typed("string")), "Plugin DLLs or folders. They run with your full rights.");
        keys["compare"] = Described(MapOf(new Section { ["$ref"] = Scalar.Of("#") }), "Named layers for px compare.");

        Section schema =
            Closed(PreparedSolve.Keys.Select(key =>
                (key, keys[key] ?? throw new InvalidOperationException($"The schema lacks '{key}'."))));
        schema.Entries.Insert(0, "$schema", Scalar.Of("http://json-schema.org/draft-07/schema#"));
        schema["definitions"] = definitions;
        return schema;
    }

    private static Section Adapt() => Closed(
    [
        ("tolerance", Described(Number(), "The energyError to reach.", Scalar.Of(Adaptivity.AdaptGoal.DefaultTolerance))),
        ("maxVertices", Described(Number(), "No mesh has more.", Scalar.Of(Adaptivity.AdaptGoal.DefaultMaxVertices))),
    ]);

    private static Section Component(Catalog catalog, ComponentKind kind) => AnyOf(
    [
        Choice(catalog.Of(kind).Select(component => component.Name)),
        .. catalog.Of(kind).Select(component =>
            Closed([("type", Described(Choice([component.Name]), component.Description)), .. Options(component.Options), .. HostKeys(kind)])),
    ]);

    private static (string, Setting)[] HostKeys(ComponentKind kind) => kind == ComponentKind.Mesh
        ? [("refine", Described(
            Number(new(0, MeshSource.MaxRefinements, false, false), isWhole: true), "Cuts each triangle into four, this many times.", Scalar.Of(0)))]
        : kind == ComponentKind.Data
            ? [(DataSection.OutsideKey,
                Described(Number(), "The value outside the data: a number, or nearest. Without it, such a point is refused."))]
            : [];

    private static IEnumerable<(string, Setting)> Options(Type? record)
    {
        object? defaults = record is null ? null : Activator.CreateInstance(record);
        return OptionInfo.Of(record).Select(option =>
            (option.Key, (Setting)Described(Value(option.Property.PropertyType, option, isWhole: true), option.Description, option.IsRequired
                ? null
                : OptionInfo.ToSetting(option.Property.GetValue(defaults)))));
    }

    private static Section Value(Type type, OptionInfo option, bool isWhole = false)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return ComponentKind.Of(type) is { } kind ? Reference(kind)
            : type == typeof(Field) || type == typeof(FluxFormula) ? Number(option.Range)
            : OptionInfo.IsNumber(type) ? Number(option.Range, OptionInfo.IsWhole(type))
            : type.IsEnum ? Choice(Enum.GetNames(type).Select(OptionInfo.Spell))
            : OptionInfo.ItemType(type) is { } item ? OneOrMany(Value(item, option), isWhole ? option.Length : null)
            : OptionInfo.ValueType(type) is { } value ? MapOf(Value(value, option))
            : type == option.Property.DeclaringType ? Typed("object")
            : OptionInfo.IsRecord(type) ? Closed(Options(type))
            : Typed(type == typeof(bool) ? "boolean" : "string");
    }

    private static Section Problem()
    {
        Section conditions = AnyOf(
            [Choice(["dirichlet", "neumann"]),
                .. ProblemReader.ConditionKeys.Select(pair => Closed([("type", Choice([pair.Key])), .. Fields(pair.Value)]))]);
        Section point = Closed(
        [
            ("at", Described(OneOrMany(Number(), (2, 2)), "Its place. Without it, the name is a point of the mesh file.")),
            .. Fields([ProblemReader.PointSource, ProblemReader.PointValue]),
        ]);
        return Closed(
        [
            .. Fields(ProblemReader.ProblemKeys),
            ("law", Reference(ComponentKind.Law)),
            ("manufacture",
                Described(Typed("boolean"), "Makes exact the solution: it sets f, g and every flux.", Scalar.Of(false))),
            ("points", Described(MapOf(point), "Sources and values at points, by name.")),
            ("boundaries", Described(MapOf(conditions), "Conditions by the name or number of a boundary.")),
            ("regions", Described(MapOf(Closed([.. Fields(ProblemReader.RegionKeys), ("law", Reference(ComponentKind.Law))])),
                "Coefficients by the name or number of a region.")),
        ]);

        static IEnumerable<(string, Setting)> Fields(FieldKey[] keys) =>
            keys.Select(key => (key.Name, (Setting)Described(Number(), key.Description)));
    }

    /// <summary>A formula may stand for any number.</summary>
    private static Section Number(NumberRange? range = null, bool isWhole = false) => new()
    {
        ["type"] = SettingList.Of([Scalar.Of(isWhole ? "integer" : "number"), Scalar.Of("string")]),
        [range?.ExcludesLeast == true ? "exclusiveMinimum" : "minimum"] = range?.HasLeast == true ? Scalar.Of(range.Least) : null,
        [range?.ExcludesMost == true ? "exclusiveMaximum" : "maximum"] = range?.HasMost == true ? Scalar.Of(range.Most) : null,
    };

    private static Section OneOrMany(Section item, (int Least, int Most)? length = null)
    {
        Section list = Typed("array");
        (list["items"], list["minItems"], list["maxItems"]) =
            (item, length?.Least > 0 ? Scalar.Of(length.Value.Least) : null, length?.Most < int.MaxValue ? Scalar.Of(length.Value.Most) : null);
        return length?.Least > 1 ? list : AnyOf([list, item]);
    }

    private static Section Closed(IEnumerable<(string Key, Setting Schema)> keys)
    {
        var properties = new Section();
        keys.ToList().ForEach(entry => properties[entry.Key] = entry.Schema);
        return new() { ["type"] = Scalar.Of("object"), ["additionalProperties"] = Scalar.Of(false), ["properties"] = properties };
    }

    private static Section Described(Section schema, string description, Setting? defaultValue = null)
    {
        (schema["description"], schema["default"]) = (description.Length > 0 ? Scalar.Of(description) : null, defaultValue);
        return schema;
    }

    private static Section MapOf(Section value) => new() { ["type"] = Scalar.Of("object"), ["additionalProperties"] = value };

    private static Section AnyOf(IEnumerable<Section> choices) => new() { ["anyOf"] = SettingList.Of(choices) };

    private static Section Choice(IEnumerable<string> names) => new() { ["enum"] = SettingList.Of(names.Select(Scalar.Of)) };

    private static Section Typed(string type) => new() { ["type"] = Scalar.Of(type) };

    private static Section Reference(ComponentKind kind) => new() { ["$ref"] = Scalar.Of($"#/definitions/{kind.Section}") };
}
