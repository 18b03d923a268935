namespace PxFramework;

/// <summary>How a solve or a study works. The defaults need no tuning.</summary>
public sealed class SolveOptions
{
    /// <summary>
    /// JSON with a configuration's keys for the method, such as <c>{ "linearSolver": "cg", "maxIterations": 500 }</c>.
    /// </summary>
    public string Settings { get; init; } = "{}";

    /// <summary>
    /// The same from a file, an <c>IConfiguration</c> or typed objects. It is layered over <see cref="Settings"/>.
    /// </summary>
    public Config? Config { get; init; }

    /// <summary>
    /// An earlier solution to start from, on any mesh. It serves solves and sweeps; the other studies measure the method
    /// and do not use it.
    /// </summary>
    public Solution? InitialGuess { get; init; }

    /// <summary>
    /// Where a <see cref="Job"/> writes. It is tried before the work, so that no result is lost for want of a folder.
    /// With it, a job also records each iteration's energy and gap for <c>history.csv</c>.
    /// </summary>
    public string? OutputFolder { get; init; }

    /// <summary>The most threads to use. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called in every iteration, on the solve's own thread. The state is valid only during the call.</summary>
    public Action<IterationState>? Observer { get; init; }

    /// <summary>Under <c>adapt</c>, called when each mesh has its bounds.</summary>
    public Action<AdaptationStep>? MeshObserver { get; init; }
}
