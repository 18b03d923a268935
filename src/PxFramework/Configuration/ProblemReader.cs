using PxFramework.Problems;

namespace PxFramework.Configuration;

/// <summary>One key of the <c>problem</c> section that holds a number or a formula.</summary>
internal sealed record FieldKey(string Name, string Description, Requirement Requirement, double? Default = null);

/// <summary>Reads the <c>problem</c> section.</summary>
internal sealed class ProblemReader(ValueReader values)
{
    public static readonly FieldKey P = new("p", "The exponent, greater than 1.", Requirement.Exponent);
    public static readonly FieldKey F = new("f", "The source.", Requirement.Finite, 0);
    public static readonly FieldKey G = new("g", "u on the part of the boundary that has no other condition.", Requirement.Finite, 0);
    public static readonly FieldKey A = new("a", "The coefficient, greater than 0.", Requirement.Positive, 1);
    public static readonly FieldKey C = new("c", "The reaction, 0 or greater.", Requirement.NonNegative, 0);
    public static readonly FieldKey Exact = new("exact", "The exact solution, to measure errors against.", Requirement.Finite);
    public static readonly FieldKey Value = new("value", "u on this boundary.", Requirement.Finite);
    public static readonly FieldKey Flux = new("flux", "h in a |∇u|^(p−2) ∂u/∂n + α u = h, with n pointing outwards.", Requirement.Finite, 0);
    public static readonly FieldKey Alpha = new("alpha", "α, 0 or greater.", Requirement.NonNegative);

    public static readonly FieldKey[] ProblemKeys = [P, F, G, A, C, Exact];
    public static readonly FieldKey[] RegionKeys = [P, F, A, C];

    public static readonly Dictionary<string, FieldKey[]> ConditionKeys = new(StringComparer.OrdinalIgnoreCase)
    {
        ["dirichlet"] = [Value],
        ["neumann"] = [Flux],
        ["robin"] = [Alpha, Flux],
    };

    /// <summary>The problem, which is usable only if there were no mistakes, and the section with its defaults filled in.</summary>
    public (Problem Problem, Section Resolved) Read(Setting setting)
    {
        const string Path = "problem";
        Section section = (values.Section(setting, Path) ?? new Section { ["p"] = Scalar.Of(2) }).Without(), resolved = new();
        if (section["exact"] is Scalar { Kind: System.Text.Json.JsonTokenType.Null })
        {
            section["exact"] = null;
        }

        values.RejectUnknownKeys(section, Path, [.. ProblemKeys.Select(key => key.Name), "boundaries", "regions"]);
        var problem = new Problem
        {
            P = Required(section, Path, P),
            F = Required(section, Path, F),
            G = Required(section, Path, G),
            A = Required(section, Path, A),
            C = Required(section, Path, C),
            Exact = Optional(section, Path, Exact),
        };
        foreach ((string name, Section condition) in Named(section, "boundaries"))
        {
            problem.Boundaries[name] = Condition(condition, $"problem.boundaries.{name}");
        }

        foreach ((string name, Section region) in Named(section, "regions"))
        {
            problem.Regions[name] = Region(region, $"problem.regions.{name}");
        }

        foreach (FieldKey key in ProblemKeys)
        {
            resolved[key.Name] = section[key.Name] ?? (key.Default is { } value ? Scalar.Of(value) : null);
        }

        (resolved["boundaries"], resolved["regions"]) = (section["boundaries"], section["regions"]);
        return (problem, resolved);
    }

    private IEnumerable<(string Name, Section Section)> Named(Section problem, string key)
    {
        foreach ((string name, Setting entry) in (problem[key] is { } setting ? values.Section(setting, $"problem.{key}") : null)?.Entries ?? [])
        {
            if (values.Section(entry, $"problem.{key}.{name}") is { } section)
            {
                yield return (name, section);
            }
        }
    }

    private RegionData Region(Section section, string path)
    {
        values.RejectUnknownKeys(section, path, [.. RegionKeys.Select(key => key.Name)]);
        return new()
        {
            P = Optional(section, path, P),
            F = Optional(section, path, F),
            A = Optional(section, path, A),
            C = Optional(section, path, C)
        };
    }

    private BoundaryCondition Condition(Section section, string path)
    {
        string type = (section["type"] as Scalar)?.Text.Trim() ?? "";
        if (!ConditionKeys.TryGetValue(type, out FieldKey[]? keys))
        {
            string fault = section["type"] is { } given ? $"is {ValueReader.Quote(given)}, which is not a known condition" : "is missing";
            values.Complain(section["type"] ?? section, $"{path}.type {fault}. {Spelling.Suggest(type, ConditionKeys.Keys)}");
            return BoundaryCondition.Dirichlet(0);
        }

        values.RejectUnknownKeys(section, path, ["type", .. keys.Select(key => key.Name)]);
        return keys.Contains(Value) ? BoundaryCondition.Dirichlet(Required(section, path, Value))
            : BoundaryCondition.Robin(keys.Contains(Alpha) ? Required(section, path, Alpha) : 0, Required(section, path, Flux));
    }

    private Field? Optional(Section section, string path, FieldKey key) => values.Field(section[key.Name], $"{path}.{key.Name}", key.Requirement);

    private Field Required(Section section, string path, FieldKey key)
    {
        if (section[key.Name] is null && key.Default is null)
        {
            values.Complain(section, $"{path}.{key.Name} is missing; give a number or a formula. {key.Description}");
        }

        return Optional(section, path, key) ?? key.Default ?? double.NaN;
    }
}
