namespace PxFramework;

/// <summary>How <see cref="Solver.Solve"/> works. The defaults need no tuning.</summary>
public sealed class SolveOptions
{
    /// <summary>JSON with a configuration's keys for the method, such as <c>{ "linearSolver": "cg", "maxIterations": 500 }</c>.</summary>
    public string Settings { get; init; } = "{}";

    /// <summary>The most threads to use. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called in every iteration, on the solve's own thread. The state is valid only during the call.</summary>
    public Action<IterationState>? Observer { get; init; }

    /// <summary>Under <c>adapt</c>, called when each mesh has its bounds.</summary>
    public Action<AdaptationStep>? MeshObserver { get; init; }
}
