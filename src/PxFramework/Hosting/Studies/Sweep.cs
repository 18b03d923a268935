using System.Text.RegularExpressions;
using PxFramework.Configuration;
using PxFramework.Output;
using PxFramework.Running;
using PxFramework.Threading;
using static System.FormattableString;

namespace PxFramework.Studies;

/// <summary>One solve for each combination of values. One that fails is noted, and the others go on.</summary>
internal sealed class Sweep(LoadedConfig loaded, RunResources run, SolveOptions options)
{
    private static readonly string[] Columns =
        ["converged", "iterations", "seconds", "min", "max", "integral", "energy", "errorMax", "errorL2", "failure"];

    private readonly List<Section> rows = [];
    private readonly List<(string[] Values, Solution Solution)> results = [];
    private readonly List<(string, Exception)> failures = [];

    /// <summary>Runs on one mesh share it, and with it its geometry, pattern and ordering.</summary>
    private readonly Dictionary<string, (Mesh Mesh, string[] Warnings)> meshes = [];

    public Study Run(Variation[] variations)
    {
        Check(variations);
        string[] valueKeys = [.. variations.Select((_, i) => i == 0 ? "value" : Invariant($"value{i + 1}"))];
        IEnumerable<string[]> combinations = [[]];
        foreach (Variation variation in variations)
        {
            combinations = combinations.SelectMany(earlier => variation.Values.Select(value => (string[])[.. earlier, value]));
        }

        List<string> warnings = [];
        var neighbours = new Neighbours(variations);
        foreach (string[] values in combinations.TakeWhile(_ => !run.Cancellation.IsCancellationRequested))
        {
            // A run's summary has its own warnings, and the study has those of all.
            run.Replace([]);
            rows.Add(Solve(variations, values, neighbours));
            warnings.AddRange(run.Warnings);
            foreach ((int i, string key) in valueKeys.Index())
            {
                rows[^1].Entries.Insert(i, key, Assignments.NumberOrText(values[i]));
            }
        }

        run.Replace([.. warnings.Distinct()]);
        var json = new Section
        {
            ["formatVersion"] = Scalar.Of(ComponentAssembler.FormatVersion),
            ["key"] = Scalar.Of(variations[0].Key),
            ["keys"] = Summary.ListOf(variations.Select(variation => variation.Key)),
            ["runs"] = SettingList.Of(rows),
        };
        string[] columns = [.. valueKeys, .. Columns, "energyError", .. KeysIn("fluxes"), .. KeysIn("interiorFluxes")];
        return new Study("sweep", json, rows, columns, Array.ConvertAll(variations, variation => variation.Name))
        {
            Converged = results.All(result => result.Solution.Converged),
            Failures = failures,
            Solutions = [.. results.Select(result => (Variation.Label(variations, result.Values), result.Solution))],
            Charts = [.. new SweepCharts(variations, results).All()],
        };
    }

    private static void Check(Variation[] variations)
    {
        double runs = variations.Aggregate(1.0, (count, variation) => count * variation.Values.Count);
        int keys = variations.DistinctBy(variation => variation.Key.ToUpperInvariant()).Count();
        string? fault = variations.Length == 0 ? "has no key to vary; give one, as in problem.p=2,3"
            : keys < variations.Length ? "varies one key twice; list its values once"
            : runs > Variation.MostRuns
                ? Invariant($"has {runs:N0} runs, and the limit is {Variation.MostRuns:N0}; give fewer values")
            : null;
        if (fault is not null)
        {
            throw new InputException($"the sweep {fault}.");
        }
    }

    /// <summary>
    /// The mesher's resolved options, and the parameters and data too if one of those is a formula that names any.
    /// </summary>
    private static string MeshKey(Section resolved)
    {
        string mesh = resolved["mesh"]!.ToJson();
        Section[] named = [.. new[] { resolved["parameters"], resolved["data"] }.OfType<Section>()];
        string[] words = Regex.Split(Regex.Replace(mesh, "\"[^\"]*\":", ""), @"\W+");
        bool usesNames = words.Any(word => named.Any(section => section[word] is not null));
        return usesNames ? mesh + string.Concat(named.Select(section => section.ToJson())) : mesh;
    }

    private IEnumerable<string> KeysIn(string group) =>
        rows.SelectMany(row => (IEnumerable<string>?)(row[group] as Section)?.Entries.Keys ?? []).Distinct()
            .Select(name => $"{group}.{name}");

    private Mesh MeshOf(PreparedSolve prepared)
    {
        string key = MeshKey(prepared.Resolved);
        if (!meshes.TryGetValue(key, out (Mesh Mesh, string[] Warnings) made))
        {
            meshes[key] = made = (prepared.Mesher.Create(run), [.. run.Warnings]);
        }

        run.Replace(made.Warnings);
        return made.Mesh;
    }

    private Section Solve(Variation[] variations, string[] values, Neighbours neighbours)
    {
        try
        {
            // A whole section goes first, or it would replace a key within it that varies too.
            IEnumerable<string> assignments = variations.Zip(values)
                .OrderBy(pair => pair.First.Key.Count('.'))
                .Select(pair => $"{pair.First.Key}={pair.Second}");
            Section layer = Assignments.ToLayer(assignments, "the sweep");
            RecordedSolution solved = SolveFrom(layer, values, neighbours);
            results.Add((values, solved.Solution));
            return Summary.Of(solved, loaded.OutsidePlugins);
        }
        catch (Exception exception)
            when (exception is InputException or ComponentException or OutOfMemoryException or OperationCanceledException)
        {
            failures.Add((Variation.Label(variations, values), exception));
            return new Section { ["converged"] = Scalar.Of(false), ["failure"] = Scalar.Of(exception.Message) };
        }
    }

    /// <summary>Starts from the neighbour. If that fails, the run is repeated as it would be alone.</summary>
    private RecordedSolution SolveFrom(Section layer, string[] values, Neighbours neighbours)
    {
        using PreparedSolve prepared = loaded.Prepare(layer);
        bool isFree = options.InitialGuess is null && !prepared.HasOwnStart && prepared.Method.Penalty.Adapts;
        Solution? start = isFree ? neighbours.Of(values, prepared.Resolved) : null;
        RecordedSolution solved = prepared.Solve(run, options, () => MeshOf(prepared), start: start);
        if (start is not null && !solved.Solution.Converged && !run.Cancellation.IsCancellationRequested)
        {
            using PreparedSolve again = loaded.Prepare(layer);
            solved = again.Solve(run, options, () => MeshOf(again));
        }

        neighbours.Add(values, prepared.Resolved, solved.Solution);
        return solved;
    }
}
