using PxFramework.Problems;
using PxFramework.Words;

namespace PxFramework.Configuration;

/// <summary>One key of the <c>problem</c> section that holds a number or a formula.</summary>
internal sealed record FieldKey(
    string Name, string Description, Requirement Requirement, double? Default = null, bool HasNormal = false);

/// <summary>Reads the <c>problem</c> section.</summary>
internal sealed class ProblemReader(ValueReader values, Func<Setting?, string, (ILaw? Law, Setting? Resolved)> createLaw)
{
    public static readonly FieldKey P = new("p", "The exponent, 1 or greater.", Requirement.Exponent);
    public static readonly FieldKey F = new("f", "The source.", Requirement.Finite, 0);
    public static readonly FieldKey G = new("g", "u on the part of the boundary that has no other condition.", Requirement.Finite, 0);
    public static readonly FieldKey A = new("a", "The coefficient, greater than 0.", Requirement.Positive, 1);
    public static readonly FieldKey C = new("c", "The reaction, 0 or greater.", Requirement.NonNegative, 0);
    public static readonly FieldKey Exact = new("exact", "The exact solution, to measure errors against.", Requirement.Finite);
    public static readonly FieldKey Value = new("value", "u on this boundary.", Requirement.Finite, HasNormal: true);
    public static readonly FieldKey Flux = new(
        "flux", "h in σ·n + α u = h, with n = (nx, ny) pointing outwards.", Requirement.Finite, 0, HasNormal: true);
    public static readonly FieldKey Alpha = new("alpha", "α, 0 or greater.", Requirement.NonNegative, HasNormal: true);
    public static readonly FieldKey PointSource = new("source", "The strength of a source at this point.", Requirement.Finite);
    public static readonly FieldKey PointValue = new("value", "u at this point, which must be a vertex.", Requirement.Finite);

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

        values.RejectUnknownKeys(
            section, Path, [.. ProblemKeys.Select(key => key.Name), "law", "manufacture", "boundaries", "regions", "points"]);
        (ILaw? law, Setting? resolvedLaw) = createLaw(section["law"], "problem.law");

        // Regions may give the exponent that the problem lacks. Only the mesh can tell whether they cover it.
        var problem = new Problem
        {
            Law = law,
            P = law?.UsesExponent != false && section["regions"] is null && (law is not null || section["law"] is null)
                ? Required(section, Path, P)
                : Optional(section, Path, P) ?? Field.Missing,
            F = Required(section, Path, F),
            G = Required(section, Path, G),
            A = Required(section, Path, A),
            C = Required(section, Path, C),
            Exact = Optional(section, Path, Exact),
            Manufacture = values.Flag(section["manufacture"], "problem.manufacture"),
        };
        foreach ((string name, Section condition) in Named(section, "boundaries", Layers.Expand))
        {
            // A bare "dirichlet" is u = g. With a manufactured solution no value is needed.
            bool takesG = problem.Manufacture || ((Section)section["boundaries"]!)[name] is Scalar;
            problem.Boundaries[name] = Condition(condition, $"problem.boundaries.{name}", takesG ? problem.G : null);
        }

        foreach ((string name, Section region) in Named(section, "regions"))
        {
            problem.Regions[name] = Region(region, $"problem.regions.{name}");
        }

        foreach ((string name, Section point) in Named(section, "points"))
        {
            problem.Points[name] = Point(point, $"problem.points.{name}");
        }

        foreach (FieldKey key in ProblemKeys)
        {
            resolved[key.Name] = section[key.Name] ?? (key.Default is { } value ? Scalar.Of(value) : null);
        }

        resolved["law"] = section["law"] is null ? null : resolvedLaw;
        foreach (string key in (string[])["manufacture", "boundaries", "regions", "points"])
        {
            resolved[key] = section[key];
        }

        return (problem, resolved);
    }

    private IEnumerable<(string Name, Section Section)> Named(Section problem, string key, Func<Setting, Setting?>? expand = null)
    {
        foreach ((string name, Setting entry) in (problem[key] is { } setting ? values.Section(setting, $"problem.{key}") : null)?.Entries ?? [])
        {
            if (values.Section(expand?.Invoke(entry) ?? entry, $"problem.{key}.{name}") is { } section)
            {
                yield return (name, section);
            }
        }
    }

    private RegionData Region(Section section, string path)
    {
        values.RejectUnknownKeys(section, path, [.. RegionKeys.Select(key => key.Name), "law"]);
        return new()
        {
            Law = section["law"] is { } law ? createLaw(law, $"{path}.law").Law : null,
            P = Optional(section, path, P),
            F = Optional(section, path, F),
            A = Optional(section, path, A),
            C = Optional(section, path, C)
        };
    }

    private PointCondition Point(Section section, string path)
    {
        values.RejectUnknownKeys(section, path, ["at", PointSource.Name, PointValue.Name]);
        (Field? source, Field? value) = (Optional(section, path, PointSource), Optional(section, path, PointValue));
        if (section[PointSource.Name] is null == section[PointValue.Name] is null)
        {
            values.Complain(section, $"{path} needs either a source or a value; give one of them.");
        }

        (double, double)? at = null;
        if (section["at"] is SettingList { Items: [var x, var y] })
        {
            at = (values.Number(x, $"{path}.at[0]") ?? 0, values.Number(y, $"{path}.at[1]") ?? 0);
        }
        else if (section["at"] is { } wrong)
        {
            values.Reject(wrong, $"{path}.at", "a point, [x, y]");
        }

        return value is null ? PointCondition.Source(source ?? 0, at) : PointCondition.Value(value, at);
    }

    private BoundaryCondition Condition(Section section, string path, Field? defaultValue)
    {
        string type = (section["type"] as Scalar)?.Text.Trim() ?? "";
        if (!ConditionKeys.TryGetValue(type, out FieldKey[]? keys))
        {
            string fault = section["type"] is { } given ? $"is {ValueReader.Quote(given)}, which is not a known condition" : "is missing";
            values.Complain(section["type"] ?? section, $"{path}.type {fault}. {Spelling.Suggest(type, ConditionKeys.Keys)}");
            return BoundaryCondition.Dirichlet(0);
        }

        values.RejectUnknownKeys(section, path, ["type", .. keys.Select(key => key.Name)]);
        return keys.Contains(Value) ? BoundaryCondition.Dirichlet(
            section[Value.Name] is null && defaultValue is not null ? defaultValue : Required(section, path, Value))
            : BoundaryCondition.Robin(keys.Contains(Alpha) ? Required(section, path, Alpha) : 0, Required(section, path, Flux));
    }

    private Field? Optional(Section section, string path, FieldKey key) =>
        values.Field(section[key.Name], $"{path}.{key.Name}", key.Requirement, key.HasNormal);

    private Field Required(Section section, string path, FieldKey key)
    {
        if (section[key.Name] is null && key.Default is null)
        {
            values.Complain(section, $"{path}.{key.Name} is missing; give a number or a formula. {key.Description}");
        }

        return Optional(section, path, key) ?? key.Default ?? double.NaN;
    }
}
