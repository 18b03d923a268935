namespace PxFramework.Solving;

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

    /// <summary>Null for a solve on one mesh.</summary>
    public Adaptivity.AdaptGoal? Adapt { get; init; }

    /// <summary>Whether the history holds each iteration's energy and gap, which take time to compute.</summary>
    public bool RecordEnergy { get; init; }

    /// <summary>What the verdict says of each component, by its section.</summary>
    public IReadOnlyDictionary<string, ComponentLabel> Labels { get; init; } = new Dictionary<string, ComponentLabel>();
}
