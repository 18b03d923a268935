namespace PxFramework;

/// <summary>
/// The keys for the method, with types, for <see cref="Config.From(object)"/>. What is null keeps its default.
/// </summary>
public sealed record MethodSettings
{
    /// <summary>The solver of step 1.</summary>
    public ComponentSettings? LinearSolver { get; init; }

    /// <summary>The solver of step 2.</summary>
    public ComponentSettings? RootFinder { get; init; }

    /// <summary>The stopping criterion.</summary>
    public ComponentSettings? Stopping { get; init; }

    /// <summary>What chooses r.</summary>
    public ComponentSettings? Penalty { get; init; }

    /// <summary>What chooses the next z.</summary>
    public ComponentSettings? Accelerator { get; init; }

    /// <summary>The run ends there, as not converged.</summary>
    public int? MaxIterations { get; init; }

    /// <summary>Whether to add <see cref="Solution.Bounds"/>.</summary>
    public bool? Certify { get; init; }

    /// <summary>Refines the mesh until the bounds are close.</summary>
    public AdaptSettings? Adapt { get; init; }
}
