using PxFramework.Discretization;

namespace PxFramework.Solving;

/// <summary>u, ν, η and r in working units, and the steps that advance them. All memory is allocated here, once.</summary>
internal sealed class Iterate
{
    /// <summary>The paper starts from "small random arrays".</summary>
    private const double RandomStartSize = 1e-3;

    private readonly SplitStep split;

    public Iterate(DiscreteProblem problem, Method method, RunContext run)
    {
        (Problem, Run) = (problem, run);
        Units = new WorkingUnits(problem);
        Triangles = new TriangleState(problem.Geometry.Area, problem.P, Units.LogA);
        ForAccelerator = new AcceleratorContext(run, Triangles);
        U = new double[problem.Mesh.VertexCount];
        foreach (long key in problem.Boundary.FixedEdges)
        {
            (int from, int to) = BoundaryTerms.Ends(key);
            (U[from], U[to]) = (Units.WorkingValue(from, problem.Boundary.Values[from]), Units.WorkingValue(to, problem.Boundary.Values[to]));
        }

        if (method.Seed is { } seed)
        {
            Randomize(new Random(seed));
        }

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

    private void Randomize(Random random)
    {
        for (int t = 0; t < Triangles.Count; t++)
        {
            (Triangles.NX[t], Triangles.NY[t]) = (InRange(Units.WorkingGradient(Draw())), InRange(Units.WorkingGradient(Draw())));
            (Triangles.EX[t], Triangles.EY[t]) = (InRange(Units.WorkingFlux(Draw())), InRange(Units.WorkingFlux(Draw())));
        }

        double Draw() => RandomStartSize * random.NextDouble();
        static double InRange(double value) => Math.Min(value, 1e50);
    }
}
