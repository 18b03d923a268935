using PxFramework.Discretization;

namespace PxFramework.Solving;

/// <summary>u, ν, η and r in working units, and the steps that advance them. All memory is allocated here, once.</summary>
internal sealed class Iterate
{
    private readonly SplitStep split;

    public Iterate(DiscreteProblem problem, Method method, RunContext run)
    {
        (Problem, Run) = (problem, run);
        run.Cancellation.ThrowIfCancellationRequested();
        Units = new WorkingUnits(problem);
        Triangles = new TriangleState(problem.Geometry.Area, problem.P, Units.LogA);
        ForAccelerator = new AcceleratorContext(run, Triangles);
        U = new double[problem.Mesh.VertexCount];
        Start.Apply(this, method);
        run.Cancellation.ThrowIfCancellationRequested();
        Linear = new LinearStep(this, method.LinearSolver);
        split = new SplitStep(ForAccelerator, method.RootFinder);
        State = new IterateView(this);
        ForPenalty = new PenaltyView(this);
    }

    public DiscreteProblem Problem { get; }

    public WorkingUnits Units { get; }

    public RunContext Run { get; }

    /// <summary>u less its level, at each vertex.</summary>
    public double[] U { get; }

    public TriangleState Triangles { get; }

    public LinearStep Linear { get; }

    public IterateView State { get; }

    public PenaltyContext ForPenalty { get; }

    public AcceleratorContext ForAccelerator { get; }

    public int Iterations { get; private set; }

    public int Factorizations { get; private set; }

    public void Factorize()
    {
        Run.Cancellation.ThrowIfCancellationRequested();
        Factorizations += Linear.Factorize() ? 1 : 0;
    }

    public void SolveForU()
    {
        Run.Cancellation.ThrowIfCancellationRequested();
        Linear.Advance();
        Iterations++;
        State.Forget();
    }

    public void SplitZ() => split.Run();
}
