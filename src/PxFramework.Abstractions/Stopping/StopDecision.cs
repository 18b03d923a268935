namespace PxFramework;

/// <summary>A criterion's answer: go on, stop as converged, or stop without having converged.</summary>
public readonly struct StopDecision
{
    private StopDecision(string reason, bool isConverged)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(reason);
        Reason = reason;
        IsConverged = isConverged;
    }

    /// <summary>Go on iterating.</summary>
    public static StopDecision Continue => default;

    /// <summary>Whether to stop.</summary>
    public bool IsStop => Reason is not null;

    /// <summary>Whether the criterion holds the iterate to be the solution. The host checks that before it reports so.</summary>
    public bool IsConverged { get; }

    /// <summary>Why to stop, or null to go on.</summary>
    public string? Reason { get; }

    /// <summary>Stop: the criterion is met.</summary>
    public static StopDecision Converged(string reason) => new(reason, true);

    /// <summary>Stop without a solution, for example when time is up.</summary>
    public static StopDecision GiveUp(string reason) => new(reason, false);
}
