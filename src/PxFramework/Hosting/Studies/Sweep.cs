using PxFramework.Configuration;
using PxFramework.Discretization;
using PxFramework.Output;
using PxFramework.Running;
using PxFramework.Threading;
using static System.FormattableString;

namespace PxFramework.Studies;

/// <summary>One solve for each combination of values. One that fails is noted, and the others go on.</summary>
/// <param name="loaded">The configuration.</param>
/// <param name="run">The threads and warnings.</param>
/// <param name="options">Those of every solve.</param>
/// <param name="variations">The keys and their values.</param>
/// <param name="memory">The bytes that the process may use.</param>
internal sealed class Sweep(LoadedConfig loaded, RunResources run, SolveOptions options, Variation[] variations, long memory)
{
    /// <summary>The parts of the memory for solutions, for those once a run has run out, and for idle meshes.</summary>
    private const int SolutionShare = 8, ScarceShare = 64, MeshShare = 16;

    private const long MostMeshBytes = 256 << 20;

    private static readonly string[] Columns =
        ["converged", "iterations", "seconds", "min", "max", "integral", "energy", "errorMax", "errorL2", "failure"];

    private readonly List<Section> rows = [];
    private readonly List<RunFigures> results = [];
    private readonly List<(string, Exception)> failures = [];
    private readonly SweepPlan plan = new(variations);
    private readonly Neighbours neighbours = new(variations);
    private readonly KeptSolutions solutions = new(memory / SolutionShare);
    private readonly SweepMeshes meshes = new(run, Math.Min(memory / MeshShare, MostMeshBytes));

    public Study Run()
    {
        plan.Check(loaded, run.Cancellation);
        string[] valueKeys = [.. variations.Select((_, i) => i == 0 ? "value" : Invariant($"value{i + 1}"))];
        List<string> warnings = [];
        foreach (string[] values in plan.Runs.TakeWhile(_ => !run.Cancellation.IsCancellationRequested))
        {
            rows.Add(RowOf(values));
            warnings.AddRange(run.Warnings);
            foreach ((int i, string key) in valueKeys.Index())
            {
                rows[^1].Entries.Insert(i, key, Assignments.NumberOrText(values[i]));
            }
        }

        meshes.Clear();
        run.Replace([.. warnings.Distinct()]);
        return ToStudy(valueKeys);
    }

    private Study ToStudy(string[] valueKeys)
    {
        IReadOnlyList<(string, Solution)> kept = solutions.All;
        if (kept.Count < solutions.Offered)
        {
            run.Warn(Invariant($"To save memory, the sweep has kept {kept.Count} of its {solutions.Offered} solutions ")
                + "for pictures and other writers. The table and the charts have every run.");
        }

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
            Converged = results.All(result => result.Converged),
            HasResults = results.Count > 0,
            Failures = failures,
            Solutions = kept,
            Charts = [.. new SweepCharts(variations, results).All()],
        };
    }

    private IEnumerable<string> KeysIn(string group) =>
        rows.SelectMany(row => (IEnumerable<string>?)(row[group] as Section)?.Entries.Keys ?? []).Distinct()
            .Select(name => $"{group}.{name}");

    private Section RowOf(string[] values)
    {
        string label = Variation.Label(variations, values);
        try
        {
            RecordedSolution solved = SolveWithinMemory(values);
            Section row = Summary.Of(solved, loaded.OutsidePlugins);
            if (solved.Solution.Adaptation.Count > 1)
            {
                MeshMemory.Forget(solved.Solution.Mesh);
            }

            solutions.Add(label, solved.Solution);
            results.Add(new RunFigures(values, solved.Solution));
            return row;
        }
        catch (Exception exception) when (Study.GoesOnAfter(exception))
        {
            failures.Add((label, exception));
            string failure = exception is OutOfMemoryException ? "out of memory" : exception.Message;
            return new Section { ["converged"] = Scalar.Of(false), ["failure"] = Scalar.Of(failure) };
        }
    }

    /// <summary>A run that finds no memory is repeated, if there is anything of the earlier runs to let go of.</summary>
    private RecordedSolution SolveWithinMemory(string[] values)
    {
        try
        {
            return Solve(values);
        }
        catch (OutOfMemoryException)
        {
            bool hadMeshes = meshes.Clear();
            if (!solutions.ShrinkTo(memory / ScarceShare) && !hadMeshes)
            {
                throw;
            }
        }

        GC.Collect();
        return Solve(values);
    }

    /// <summary>Starts from the neighbour. If that fails, the run is repeated as it would be alone.</summary>
    private RecordedSolution Solve(string[] values)
    {
        // A run's summary has its own warnings, and the study has those of all.
        run.Replace([]);
        Section layer = plan.LayerOf(values);
        using PreparedSolve prepared = loaded.Prepare(layer);
        bool isFree = options.InitialGuess is null && !prepared.HasOwnStart && prepared.Method.Penalty.Adapts;
        Solution? start = isFree ? neighbours.Of(values, prepared.Resolved) : null;
        RecordedSolution solved = prepared.Solve(run, options, () => meshes.Of(prepared), start: start);
        if (start is not null && !solved.Solution.Converged && !run.Cancellation.IsCancellationRequested)
        {
            using PreparedSolve again = loaded.Prepare(layer);
            solved = again.Solve(run, options, () => meshes.Of(again));
        }

        neighbours.Add(values, prepared.Resolved, solved.Solution);
        return solved;
    }
}
