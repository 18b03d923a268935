using System.Diagnostics;
using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Kernels;

namespace PxFramework.Steps;

/// <summary>The matrix of step 1 with its solver: turns forces on the vertices into moves of the unknowns.</summary>
internal sealed class StepSystem(DiscreteProblem problem, ILinearSolver solver, RunContext run)
{
    /// <summary>Its pattern depends on whether r has a direction, so it is made with the first factorisation.</summary>
    private PenaltyMatrix? matrix;
    private double[] rightHandSide = [], solution = [];
    private double? drag;

    /// <summary>The vertex of each unknown.</summary>
    public int[] VertexOf => matrix!.Pattern.VertexOf;

    public bool HasPattern => matrix is not null;

    public int Factorizations { get; private set; }

    public TimeSpan Analyzing { get; private set; }

    public TimeSpan Factorizing { get; private set; }

    public TimeSpan Solving { get; private set; }

    /// <summary>
    /// The largest share of a step that the solver loses, from a system whose solution is known: A 1 = the row sums.
    /// Near 1, some part of the domain hardly moves whatever its imbalance, so small steps mean nothing.
    /// </summary>
    public double Drag => drag ??= MeasureDrag();

    /// <summary>Where every vertex is fixed, there is nothing to factorise.</summary>
    public void Factorize(TriangleState state, double massFactor)
    {
        long start = Stopwatch.GetTimestamp();
        if (matrix is null)
        {
            matrix = new PenaltyMatrix(problem, run, state.HasDirection);
            SetUpMemory.Reclaim(problem.Mesh);
            rightHandSide = new double[matrix.System.Size];
            solution = new double[matrix.System.Size];
        }

        if (solution.Length == 0)
        {
            return;
        }

        if (Factorizations == 0)
        {
            solver.Analyze(matrix.System);
            SetUpMemory.Release(problem.Mesh);
            Analyzing = Stopwatch.GetElapsedTime(start);
            start = Stopwatch.GetTimestamp();
        }

        drag = null;
        matrix.Assemble(state.R, massFactor, state);
        solver.Factorize(matrix.System);
        Factorizations++;
        Factorizing += Stopwatch.GetElapsedTime(start);
    }

    /// <summary>The move of each unknown under a force on each vertex. The result is overwritten by the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Solve(double[] forces)
    {
        int[] vertexOf = VertexOf;
        for (int i = 0; i < vertexOf.Length; i++)
        {
            rightHandSide[i] = forces[vertexOf[i]];
        }

        return double.IsFinite(Vectors.MaxAbs(rightHandSide)) ? SolveFor(rightHandSide) : throw new OutOfRangeException();
    }

    private double MeasureDrag()
    {
        var extremes = Simd.Extremes.Of(SolveFor(matrix!.System.Sums));
        return solution.Length == 0 ? 0 : Math.Max(1 - extremes.Least, extremes.Greatest - 1);
    }

    private double[] SolveFor(double[] load)
    {
        Array.Clear(solution);
        if (solution.Length > 0)
        {
            long start = Stopwatch.GetTimestamp();
            solver.Solve(matrix!.System, load, solution);
            Solving += Stopwatch.GetElapsedTime(start);
        }

        return solution;
    }
}
