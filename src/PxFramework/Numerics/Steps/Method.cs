namespace PxFramework.Steps;

/// <summary>The components and limits of one solve.</summary>
internal sealed record Method(
    ILinearSolver LinearSolver,
    IRootFinder RootFinder,
    IStoppingCriterion Stopping,
    IPenalty Penalty,
    IAccelerator Accelerator)
{
    public const int DefaultMaxIterations = 10_000;

    /// <summary>The law of a problem that gives none.</summary>
    public ILaw? DefaultLaw { get; init; }

    public int MaxIterations { get; init; } = DefaultMaxIterations;

    /// <summary>Starts from the paper's small random ν and η instead of zero.</summary>
    public int? Seed { get; init; }

    public Guess? InitialGuess { get; init; }

    /// <summary>Whether the result has bounds on the true energy.</summary>
    public bool Certify { get; init; }

    /// <summary>Whether the mesh is one of a sequence, whose bounds are for the polygon that it starts from.</summary>
    public bool IsAdaptive { get; init; }

    /// <summary>The components that count their work, by their keys.</summary>
    public IReadOnlyList<(string Key, ICountsWork Counter)> Counters { get; init; } = [];

    /// <summary>Whether the history holds each iteration's energy and gap, which take time to compute.</summary>
    public bool RecordEnergy { get; init; }

    /// <summary>What the verdict says of each component, by its section.</summary>
    public IReadOnlyDictionary<string, ComponentLabel> Labels { get; init; } = new Dictionary<string, ComponentLabel>();

    /// <summary>The counts so far, under names such as rootFinder.evaluations.</summary>
    public OrderedDictionary<string, long> Counts()
    {
        var counts = new OrderedDictionary<string, long>();
        foreach ((string key, ICountsWork counter) in Counters)
        {
            foreach ((string name, long count) in counter.Counts)
            {
                counts[$"{key}.{name}"] = count;
            }
        }

        return counts;
    }
}
