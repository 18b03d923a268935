using System.Diagnostics;
using PxFramework.Discretization;

namespace PxFramework.Steps;

/// <summary>Allocates u, ν, η and r in working units, and gives each step of the loop the parts that it reads and writes.</summary>
internal sealed class Iterate
{
    private readonly RunContext run;
    private readonly SplitStep split;

    public Iterate(DiscreteProblem problem, Renumbering numbering, Method method, RunContext run)
    {
        this.run = run;
        run.Cancellation.ThrowIfCancellationRequested();
        Geometry geometry = problem.Geometry;
        Units = new WorkingUnits(problem);
        Triangles = new TriangleState(geometry.Area, Units.Law, Units.PowerLaw);
        ForAccelerator = new AcceleratorContext(run, Triangles);
        U = new WorkingValues(Units.Level, problem.Gauge);

        // A constant says nothing of the gradients, and the flux of a material at rest may be at the point of yielding.
        Guess? guess = method.InitialGuess is { } given && given.Values.AsSpan().ContainsAnyExcept(given.Values[0])
            ? new(numbering.SortVertices(given.Values),
                given.Flux is { } flux ? t => flux(numbering.GivenTriangle(t)) : null)
            : null;
        new Start(problem, Units, Triangles, U.Offsets).Apply(guess, method.Seed);
        run.Cancellation.ThrowIfCancellationRequested();

        // The memory of z is free outside steps 2 and 3, and holds the forces then.
        Balance = new ForceBalance(
            geometry.Corners, problem.Mass, Units, ForAccelerator.ZXArray, ForAccelerator.ZYArray, run);
        System = new StepSystem(problem, method.LinearSolver, run);
        Linear = new LinearStep(geometry, Triangles, U, Balance, System, run);
        split = new SplitStep(ForAccelerator, method.RootFinder);

        var corrections = new CorrectionCheck(problem, Units, Triangles, U, Balance, System, run);
        State = new IterateView(
            numbering, Units, U, Linear, System, new Integrals(problem, Units, Triangles, run), corrections);
        ForPenalty = new PenaltyView(run, State, Triangles, geometry, Units, U, System, problem.Ties)
        {
            AllowsDirection = method.Accelerator.SupportsDirection && method.RootFinder.SupportsDirection,
            AllowsRounding = method.RootFinder.SupportsRounding,
            StartsFromGuess = guess is not null,
        };
    }

    public WorkingUnits Units { get; }

    public WorkingValues U { get; }

    public TriangleState Triangles { get; }

    public ForceBalance Balance { get; }

    public StepSystem System { get; }

    public LinearStep Linear { get; }

    public IterateView State { get; }

    public PenaltyContext ForPenalty { get; }

    public AcceleratorContext ForAccelerator { get; }

    public TimeSpan Splitting { get; private set; }

    public void Factorize()
    {
        run.Cancellation.ThrowIfCancellationRequested();
        System.Factorize(Triangles, Units.MassFactor);
    }

    public void SolveForU()
    {
        run.Cancellation.ThrowIfCancellationRequested();
        Linear.Advance();
        State.Forget();
    }

    public void SplitZ()
    {
        long start = Stopwatch.GetTimestamp();
        split.Run();
        Splitting += Stopwatch.GetElapsedTime(start);
    }
}
