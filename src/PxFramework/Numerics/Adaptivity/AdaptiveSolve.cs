using System.Diagnostics;
using PxFramework.Discretization;
using PxFramework.Steps;
using PxFramework.Threading;
using static System.FormattableString;

namespace PxFramework.Adaptivity;

/// <summary>
/// Solve, bound, mark, refine, until the tolerance is met. Whatever ends it, the result is the last finished mesh's.
/// </summary>
/// <param name="goal">The tolerance and the limit.</param>
/// <param name="problem">The equation.</param>
/// <param name="solve">Solves and bounds on a mesh with fresh components, from a guess if there is one.</param>
/// <param name="run">Cancellation and warnings.</param>
internal sealed class AdaptiveSolve(AdaptGoal goal, Problem problem, Func<Mesh, Guess?, Solution> solve, RunResources run)
{
    /// <summary>
    /// While the data is still being found, shares say little about the next mesh, so it grows by this factor at most.
    /// </summary>
    private const double MostGrowth = 8;

    /// <summary>A mesh that the limit keeps within this factor of the last is not worth a solve.</summary>
    private const double LeastGrowth = 1.1;

    /// <summary>A rest that is still not proved when the error is this far within the tolerance is unlikely ever to be.</summary>
    private const double Faint = 1e-3;

    private readonly Pace pace = new(goal.Tolerance);
    private readonly BracketWatch brackets = new();
    private readonly List<AdaptationStep> steps = [];
    private readonly OrderedDictionary<string, double> seconds = [];
    private readonly OrderedDictionary<string, long> counts = [];

    /// <summary>The most vertices that fit in memory.</summary>
    public int FittingVertices { get; init; } = int.MaxValue;

    public Action<AdaptationStep>? Observer { get; init; }

    public Solution Run(Mesh first)
    {
        IReadOnlyList<string> standing = run.Warnings;
        var clock = Stopwatch.StartNew();
        Solution last = Record(solve(first, null), clock);
        string? failure = null;
        try
        {
            while (CanGoOnFrom(last) && !IsFineEnough(last.Bounds!) && (failure = Obstacle(last)) is null)
            {
                Bisection? bisection = Cut(last);
                if (bisection is null || bisection.VertexCount == last.Mesh.VertexCount)
                {
                    failure = bisection is null
                        ? AtLimit(last)
                        : $"the triangles cannot be made smaller: {StallCause.Of(last, problem)}";
                    break;
                }

                (Mesh mesh, Guess guess) = Carry(last, bisection);
                seconds["refine"] = seconds.GetValueOrDefault("refine") + clock.Elapsed.TotalSeconds;
                run.Replace(standing);
                MeshMemory.Forget(last.Mesh);
                Solution next = solve(mesh, guess);
                run.Cancellation.ThrowIfCancellationRequested();
                if (!next.Converged && !(next.Bounds!.Error < last.Bounds!.Error))
                {
                    failure = Invariant(
                        $"on the next mesh, of {mesh.VertexCount:N0} vertices, {next.Reason.Split(". The result")[0]}");
                    break;
                }

                last = Record(next, clock);
            }
        }
        catch (OperationCanceledException) when (run.Cancellation.IsCancellationRequested)
        {
            failure = "the run was interrupted";
        }
        catch (Exception exception) when (exception is OutOfMemoryException or InputException or ComponentException)
        {
            failure = exception is OutOfMemoryException
                ? "the next mesh does not fit in memory"
                : $"the next mesh failed: {exception.Message.TrimEnd('.')}";
        }

        run.Replace(last.Warnings);
        if (last.HasStalled)
        {
            run.Warn($"On the last mesh, {last.Reason}. The bounds hold for the result as it is.");
            last.Warnings = run.Warnings;
        }

        return Close(last, failure);
    }

    /// <summary>An iteration may stall far below the error of its mesh, and the bounds measure both together.</summary>
    private static bool CanGoOnFrom(Solution solution) =>
        solution.Converged || (solution.HasStalled && double.IsFinite(solution.Bounds!.Error));

    private bool IsFineEnough(EnergyBounds bounds) =>
        bounds.Error <= goal.Tolerance && DoubtOf(bounds) is null && brackets.Contradiction is null;

    private string? DoubtOf(EnergyBounds bounds) =>
        bounds.MissedData is { } missed ? missed
        : bounds.IsRestInDoubt ? "the material is at rest on this mesh"
        : brackets.HasJumped ? "the estimates on the last two meshes do not overlap"
        : null;

    private Solution Record(Solution solution, Stopwatch clock)
    {
        EnergyBounds bounds = solution.Bounds!;
        steps.Add(new AdaptationStep
        {
            Vertices = solution.Mesh.VertexCount,
            Iterations = solution.Iterations,
            Seconds = clock.Elapsed.TotalSeconds,
            EnergyLower = bounds.Lower,
            EnergyUpper = bounds.Upper,
            EnergyError = bounds.Error,
        });
        foreach ((string phase, double time) in solution.Seconds)
        {
            seconds[phase] = seconds.GetValueOrDefault(phase) + time;
        }

        foreach ((string name, long count) in solution.Counts)
        {
            counts[name] = counts.GetValueOrDefault(name) + count;
        }

        brackets.Note(bounds);
        bounds.Reasons = brackets.Contradiction is { } contradiction ? [contradiction, .. bounds.Reasons] : bounds.Reasons;
        pace.Note(DoubtOf(bounds) is null ? bounds.Error : double.PositiveInfinity, bounds.Upper - bounds.Lower);
        Observer?.Invoke(steps[^1]);
        clock.Restart();
        return solution;
    }

    private string? Obstacle(Solution last) =>
        last.Bounds!.IsHopeless || brackets.Contradiction is not null ? last.Bounds.Reasons[0]
        : last.Bounds is { IsRestInDoubt: true } bounds && bounds.Error < Faint * goal.Tolerance
            ? "the load is too near its limit to prove that; any flow has an energy within the bounds"
        : pace.HasStalled ? $"the bracket has stopped closing: {StallCause.Of(last, problem)}"
        : null;

    private string AtLimit(Solution last)
    {
        (string limit, string remedy) = FittingVertices < goal.MaxVertices
            ? ("does not fit in memory", "raise adapt.tolerance")
            : (Invariant($"would pass adapt.maxVertices ({goal.MaxVertices:N0})"), "raise that, or adapt.tolerance");
        return pace.IsSlow
            ? $"a finer mesh {limit}. The bracket hardly closes: {StallCause.Of(last, problem)}"
            : $"a finer mesh {limit}; {remedy}";
    }

    /// <summary>Returns null if the limit on vertices leaves no room.</summary>
    private Bisection? Cut(Solution last)
    {
        Mesh mesh = last.Mesh;
        int limit = Math.Min(goal.MaxVertices, FittingVertices);
        var marking = new Marking(mesh, last.Bounds!.ShareArray);
        double factor = pace.Next();
        Bisection? bisection = null;
        for (double growth = Math.Min(
            MostGrowth, (double)limit / mesh.VertexCount); bisection is null; growth = Math.Pow(growth, 0.75))
        {
            if (growth < LeastGrowth)
            {
                return null;
            }

            bisection = marking.Refine(marking.Threshold(factor, growth * mesh.TriangleCount), limit, run.Cancellation);
        }

        return bisection;
    }

    /// <summary>The next mesh, in an order that is fast to solve on, and u on it.</summary>
    private static (Mesh Mesh, Guess Guess) Carry(Solution last, Bisection bisection)
    {
        List<double> u = [.. last.Values];
        bisection.Parents.ForEach(edge => u.Add((u[edge.From] + u[edge.To]) / 2));
        var numbering = Renumbering.AlongCurve(bisection.ToMesh());
        numbering.Sorted.Origins = numbering.Sorted.Origins!.Flatten();
        int[] parents = numbering.Given.Origins!.Triangles;
        var guess = new Guess(numbering.SortVertices([.. u]), t => last.FluxOn(parents[numbering.GivenTriangle(t)]));
        return (numbering.Sorted, guess);
    }

    private Solution Close(Solution last, string? failure)
    {
        double error = last.Bounds!.Error;
        string state = double.IsFinite(error)
            ? Invariant($"the energy error is {error:0.0e+0}")
            : "the energy error is not finite";
        last.Reason = !CanGoOnFrom(last) ? Invariant($"on mesh {steps.Count}, {last.Reason}")
            : failure is null ? Invariant($"{state}, within adapt.tolerance ({goal.Tolerance:0.###e+0})")
            : error <= goal.Tolerance && DoubtOf(last.Bounds) is { } doubt ? $"{doubt}, but {failure}"
            : error <= goal.Tolerance ? failure
            : Invariant($"{state}, above adapt.tolerance ({goal.Tolerance:0.###e+0}), and {failure}");
        last.Converged = CanGoOnFrom(last) && failure is null;
        last.Adaptation = steps;
        last.Seconds = seconds;
        last.Counts = counts;
        return last;
    }
}
