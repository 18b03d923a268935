namespace PxFramework.Verdicts;

/// <summary>Every way in which a run ends.</summary>
internal enum Ending
{
    /// <summary>The criterion is met, and the host's own measures agree.</summary>
    Converged,

    /// <summary>The criterion is met, but the iterate is not near the solution, and the penalty will not mend that.</summary>
    StoppedEarly,

    /// <summary>The criterion itself gave up, as a time limit does.</summary>
    GaveUp,

    /// <summary>The load is more than the law can carry, so the energy has no least value.</summary>
    NoSolution,

    /// <summary>No measure of the error falls any more.</summary>
    Stalled,

    /// <summary>The iterates have left the range of a double.</summary>
    Diverged,

    /// <summary>The solution itself is beyond the range of a double.</summary>
    OutOfRange,

    OutOfIterations,

    Interrupted,
}

/// <summary>How a run ended, and why, in words for the user.</summary>
internal sealed record Verdict(Ending Ending, string Reason)
{
    /// <summary>For a run that failed: which iterate it returns, and how far that may be from the solution.</summary>
    public string? Distance { get; init; }

    /// <summary>A criterion's own words, and those of an interruption, are passed on as they are.</summary>
    public bool IsOutsideReason => Ending is Ending.GaveUp or Ending.Interrupted;

    public string FullReason => Distance is null || IsOutsideReason ? Reason : $"{Reason}. {Distance}";

    public bool IsConverged => Ending == Ending.Converged;
}
