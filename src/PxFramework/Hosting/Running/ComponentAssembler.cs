using System.Text.Json;
using PxFramework.Adaptivity;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Steps;
using static System.FormattableString;

namespace PxFramework.Running;

/// <summary>
/// Turns the sections of a configuration into components. What it returns is usable only if there were no mistakes.
/// </summary>
internal sealed class ComponentAssembler : IDisposable
{
    /// <summary>The version of configurations and summaries.</summary>
    public const int FormatVersion = 1;

    public static readonly string[] MethodKeys =
        ["linearSolver", "rootFinder", "stopping", "penalty", "accelerator", "maxIterations", "seed"];

    /// <summary>The keys that ask how far a result is from the true solution.</summary>
    public static readonly string[] BoundKeys = ["certify", "adapt"];

    private readonly Catalog catalog;
    private readonly Section settings;
    private readonly ComponentFactory factory;
    private readonly Dictionary<string, ComponentLabel> labels = [];

    public ComponentAssembler(Catalog catalog, Section settings, string[] keys)
    {
        this.catalog = catalog;
        this.settings = settings;
        factory = new ComponentFactory(catalog, Values);
        Values.RejectUnknownKeys(settings, "", keys);
        if (Values.Integer(settings["formatVersion"], "formatVersion", 1, int.MaxValue) > FormatVersion)
        {
            Values.Complain(settings["formatVersion"]!,
                Invariant($"formatVersion is newer than {FormatVersion}, which this version reads; update PxFramework."));
        }

        Values.DefineParameters(settings["parameters"]);
        Resolved["parameters"] = settings["parameters"];
        Resolved["data"] = new DataSection(factory, Values).Read(settings["data"]);
    }

    public ValueReader Values { get; } = new();

    public Section Resolved { get; } = new();

    /// <summary>It is read with the <see cref="Method"/>.</summary>
    public AdaptGoal? Adapt { get; private set; }

    public MeshSource Mesher(Setting section)
    {
        IMesher mesher = Component<IMesher>(ComponentKind.Mesh, section, "refine");
        int refinements = Values.Integer((section as Section)?["refine"], "mesh.refine", 0, MeshSource.MaxRefinements) ?? 0;
        (Resolved["mesh"] as Section)?["refine"] = Scalar.Of(refinements);
        return new MeshSource(mesher, refinements);
    }

    /// <summary>Without a section it is the default law, or null if no plugin has that.</summary>
    public (ILaw? Law, Setting? Resolved) Law(Setting? section, string path) =>
        (section is not null || catalog.Find(ComponentKind.Law, ComponentKind.Law.Default!) is not null)
        && factory.Create(ComponentKind.Law, section, path) is { } bound
            ? ((ILaw)bound.Value!, bound.Resolved)
            : (null, null);

    public Method Method()
    {
        Adapt = ReadAdapt();
        bool certify = Values.Flag(settings["certify"], "certify");
        Resolved["certify"] = certify ? Scalar.Of(true) : null;
        var method = new Method(
            Component<ILinearSolver>(ComponentKind.LinearSolver),
            Component<IRootFinder>(ComponentKind.RootFinder),
            Component<IStoppingCriterion>(ComponentKind.Stopping),
            Component<IPenalty>(ComponentKind.Penalty),
            Component<IAccelerator>(ComponentKind.Accelerator))
        {
            MaxIterations = Values.Integer(settings["maxIterations"], "maxIterations", 1, int.MaxValue)
                ?? Steps.Method.DefaultMaxIterations,
            Seed = Values.Integer(settings["seed"], "seed", 0, int.MaxValue),
            DefaultLaw = Law(null, "problem.law").Law,
            Labels = labels,
            Certify = certify || Adapt is not null,
            IsAdaptive = Adapt is not null,
            Counters = [.. factory.Counters],
        };
        (Resolved["maxIterations"], Resolved["seed"]) =
            (Scalar.Of(method.MaxIterations), method.Seed is { } seed ? Scalar.Of(seed) : null);
        return method;
    }

    /// <summary>The file to start from. A null in a later layer takes it back.</summary>
    public string? InitialGuess()
    {
        if (settings["initialGuess"] is not ({ } setting and not Scalar { Kind: JsonTokenType.Null })
            || Values.FilePath(setting, "initialGuess") is not { } path)
        {
            return null;
        }

        Values.Paths.Add(SavedSolution.FileOf(path));
        Resolved["initialGuess"] = Scalar.Of(Values.Paths[^1]);
        return Values.Paths[^1];
    }

    /// <summary>Reads an earlier result as data, for a mesh other than its own. Null if no plugin can.</summary>
    public IDataSource? SolutionData(string path, string field)
    {
        if (catalog.Find(ComponentKind.Data, "solution") is null)
        {
            return null;
        }

        var data = new Section
        {
            ["type"] = Scalar.Of("solution"),
            ["path"] = Scalar.Of(path) with { Origin = Origin.Given("initialGuess") },
            ["field"] = Scalar.Of(field),
        };
        return (IDataSource?)factory.Create(ComponentKind.Data, data, "initialGuess")?.Value;
    }

    public IReadOnlyList<IOutputWriter> Writers()
    {
        IEnumerable<Setting> listed = settings["output"] switch
        {
            null => ComponentKind.DefaultOutputs.Where(name => catalog.Find(ComponentKind.Output, name) is not null)
                .Select(Scalar.Of),
            SettingList list => list.Items,
            var one => [one],
        };
        Bound[] writers =
            [.. listed.Select((item, i) => factory.Create(ComponentKind.Output, item, Invariant($"output[{i}]"))).OfType<Bound>()];
        Resolved["output"] = SettingList.Of(writers.Select(writer => writer.Resolved));
        return [.. writers.Select(writer => (IOutputWriter)writer.Value!)];
    }

    public IReadOnlyList<(string, Section)> Variants()
    {
        var variants = new List<(string, Section)>();
        Section? layers = settings["compare"] is { } compare ? Values.Section(compare, "compare") : null;
        foreach ((string name, Setting entry) in layers?.Entries ?? [])
        {
            if (Values.Section(entry, $"compare.{name}") is { } overrides)
            {
                Values.RejectUnknownKeys(
                    overrides, $"compare.{name}", ["mesh", "problem", "parameters", "data", "initialGuess", .. MethodKeys]);
                variants.Add((name, overrides));
            }
        }

        return variants;
    }

    public void Dispose() => factory.Dispose();

    /// <summary>true stands for the defaults, and false or null in a later layer takes it back.</summary>
    private AdaptGoal? ReadAdapt()
    {
        Setting? given = settings["adapt"];
        if (given is null or Scalar { Kind: JsonTokenType.Null or JsonTokenType.False }
            || (given is Scalar { Kind: JsonTokenType.True } ? new Section() : Values.Section(given, "adapt")) is not { } section)
        {
            return null;
        }

        Values.RejectUnknownKeys(section, "adapt", ["tolerance", "maxVertices"]);
        var goal = new AdaptGoal(
            (section["tolerance"] is { } tolerance ? Values.Number(tolerance, "adapt.tolerance") : null) ?? AdaptGoal.DefaultTolerance,
            Values.Integer(section["maxVertices"], "adapt.maxVertices", 3, Mesh.MaxTriangles / 2)
                ?? AdaptGoal.DefaultMaxVertices);
        if (goal.Tolerance < AdaptGoal.LeastTolerance)
        {
            Values.Reject(
                section["tolerance"]!, "adapt.tolerance", Invariant($"{AdaptGoal.LeastTolerance:0e+0} or greater"));
        }

        Resolved["adapt"] =
            new Section { ["tolerance"] = Scalar.Of(goal.Tolerance), ["maxVertices"] = Scalar.Of(goal.MaxVertices) };
        return goal;
    }

    private T Component<T>(ComponentKind kind, Setting? section = null, params string[] hostKeys)
    {
        Bound? bound = factory.Create(kind, section ?? settings[kind.Section], kind.Section, hostKeys);
        Resolved[kind.Section] = bound?.Resolved;
        if (bound?.Resolved is Section resolved && resolved["type"] is Scalar { Text: var name })
        {
            labels[kind.Section] = new ComponentLabel(name, name == kind.Default && HasDefaultOptions(kind, name, resolved));
        }

        return (T)bound?.Value!;
    }

    private bool HasDefaultOptions(ComponentKind kind, string name, Section resolved) =>
        catalog.Find(kind, name)!.Options is not { } options
        || Layers.Expand(settings[kind.Section]) is not Section given
        || given.Without("type").Entries.Count == 0
        || OptionInfo.ToSetting(Activator.CreateInstance(options))?.ToJson() == resolved.Without("type").ToJson();
}
