using PxFramework.Configuration;
using PxFramework.Running;
using PxFramework.Words;
using static System.FormattableString;

namespace PxFramework.Studies;

/// <summary>The runs of a sweep, and the mistakes that would spoil every one of them.</summary>
internal sealed class SweepPlan(Variation[] variations)
{
    /// <summary>The values of each run. The last key varies fastest.</summary>
    public IEnumerable<string[]> Runs => variations.Aggregate(
        (IEnumerable<string[]>)[[]],
        (runs, variation) => runs.SelectMany(earlier => variation.Values.Select(value => (string[])[.. earlier, value])));

    /// <summary>A whole section goes first, or it would replace a key within it that varies too.</summary>
    public Section LayerOf(string[] values) => Assignments.ToLayer(
        variations.Zip(values).OrderBy(pair => pair.First.Key.Count('.')).Select(pair => $"{pair.First.Key}={pair.Second}"),
        "the sweep");

    /// <summary>Reads the configurations of as few runs as it takes to see that the sweep makes sense.</summary>
    /// <exception cref="InputException">All runs share a mistake, or a key names something new that none uses.</exception>
    public void Check(LoadedConfig loaded, CancellationToken cancellation)
    {
        CheckShape();
        List<string> unused = [.. NewNames(loaded.Settings)];
        string[]? shared = null;
        bool canRun = false;
        foreach (string[] values in Runs)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                using PreparedSolve prepared = loaded.Prepare(LayerOf(values));
                canRun = true;
                unused.RemoveAll(key => !prepared.Unused.Contains(key, StringComparer.OrdinalIgnoreCase));
            }
            catch (Exception exception) when (exception is InputException or ComponentException)
            {
                string[] mistakes = exception is InputException ? exception.Message.Split('\n') : [];
                shared = [.. mistakes.Intersect(shared ?? mistakes)];
            }

            if (canRun && unused.Count == 0)
            {
                return;
            }
        }

        string[] faults = canRun ? [.. unused.Select(key => Misspelt(key, loaded.Settings))] : shared ?? [];
        if (faults.Length > 0)
        {
            throw new InputException(string.Join('\n', faults));
        }
    }

    private static string Misspelt(string key, Section settings)
    {
        string[] parts = key.Split('.');
        string[] known = [.. (IEnumerable<string>?)(settings[parts[0]] as Section)?.Entries.Keys ?? []];
        string remedy = known.Length > 0 ? Spelling.Suggest(parts[1], known) : "Use it in one, or vary another key.";
        return $"the sweep: {key} is not in the configuration, and no formula uses it. {remedy}";
    }

    /// <summary>Any name is a valid key under parameters and data, so a mistyped one would only define another.</summary>
    private IEnumerable<string> NewNames(Section settings) =>
        from variation in variations
        let parts = variation.Key.Split('.', StringSplitOptions.TrimEntries)
        where parts.Length > 1 && parts[0].ToUpperInvariant() is "PARAMETERS" or "DATA"
        where (settings[parts[0]] as Section)?[parts[1]] is null
        select $"{parts[0]}.{parts[1]}";

    private void CheckShape()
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
}
