using PxFramework.Adaptivity;
using PxFramework.Composition;
using PxFramework.Configuration;
using PxFramework.Solving;
using PxFramework.Steps;
using PxFramework.Threading;

namespace PxFramework.Running;

/// <summary>Applies a configured method: once, or under <c>adapt</c> on one mesh after another.</summary>
internal sealed class MeshSequence(Catalog catalog, Section settings, RunResources run)
{
    /// <summary>What a certified solve with the default components needs, with room to spare.</summary>
    private const int BytesPerVertex = 2500;

    public Action<IterationState>? Observer { get; init; }

    public Action<AdaptationStep>? MeshObserver { get; init; }

    public Solution Solve(Mesh mesh, Problem problem, Method method, AdaptGoal? goal)
    {
        if (goal is null)
        {
            return SingleSolve.Solve(mesh, problem, method, run, Observer);
        }

        Solution On(Mesh next, Guess? guess) =>
            guess is null
                ? SingleSolve.Solve(next, problem, method, run, Observer)
                : Again(next, problem, guess, method.RecordEnergy);
        int fitting = (int)Math.Min(int.MaxValue, MeshSource.AvailableBytes() / BytesPerVertex);
        return new AdaptiveSolve(goal, problem, On, run) { Observer = MeshObserver, FittingVertices = fitting }.Run(mesh);
    }

    /// <summary>A component serves one solve, so each mesh gets its own.</summary>
    private Solution Again(Mesh mesh, Problem problem, Guess guess, bool recordEnergy)
    {
        using var assembler = new ComponentAssembler(catalog, settings, [.. settings.Entries.Keys]);
        return SingleSolve.Solve(
            mesh, problem, assembler.Method() with { InitialGuess = guess, RecordEnergy = recordEnergy }, run, Observer);
    }
}
