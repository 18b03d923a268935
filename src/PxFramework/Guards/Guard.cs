using PxFramework.Composition;
using PxFramework.Simd;
using PxFramework.Solving;

namespace PxFramework.Guards;

/// <summary>Wraps every component, shipped or not, so that an exception or a NaN ends the run at once and names its source.</summary>
internal static class Guard
{
    public static object Wrap(ComponentKind kind, object component, Blame blame) =>
        kind == ComponentKind.Mesh ? new Mesher((IMesher)component, blame)
        : kind == ComponentKind.LinearSolver ? new LinearSolver((ILinearSolver)component, blame)
        : kind == ComponentKind.RootFinder ? new RootFinder((IRootFinder)component, blame)
        : kind == ComponentKind.Stopping ? new Criterion((IStoppingCriterion)component, blame)
        : kind == ComponentKind.Penalty ? new Penalty((IPenalty)component, blame)
        : kind == ComponentKind.Accelerator ? new Accelerator((IAccelerator)component, blame)
        : new Writer((IOutputWriter)component, blame);

    /// <summary>An infinity is an overflow of the iteration, while NaN is the component's doing.</summary>
    private static void CheckFinite(ReadOnlySpan<double> values, Blame blame)
    {
        if (!Extremes.Of(values).AreFinite)
        {
            throw values.Contains(double.NaN) ? blame.For("returned NaN") : new OutOfRangeException();
        }
    }

    private sealed class Mesher(IMesher inner, Blame blame) : IMesher
    {
        public Mesh CreateMesh(MeshContext context) =>
            blame.Call(inner, context, static (mesher, c) => mesher.CreateMesh(c)) ?? throw blame.For("returned no mesh");
    }

    private sealed class LinearSolver(ILinearSolver inner, Blame blame) : ILinearSolver
    {
        public void Analyze(LinearSystem system) => blame.Call(inner, system, static (solver, s) => solver.Analyze(s));

        public void Factorize(LinearSystem system) => blame.Call(inner, system, static (solver, s) => solver.Factorize(s));

        public void Solve(LinearSystem system, ReadOnlySpan<double> rightHandSide, Span<double> solution)
        {
            try
            {
                inner.Solve(system, rightHandSide, solution);
            }
            catch (Exception exception) when (Blame.Covers(exception))
            {
                throw blame.For(exception);
            }

            CheckFinite(solution, blame);
        }
    }

    private sealed class RootFinder(IRootFinder inner, Blame blame) : IRootFinder
    {
        public double Solve(in RootEquation equation) => blame.Call(inner, equation, static (finder, e) => finder.Solve(e));

        public void SolveAll(RootBatch batch)
        {
            blame.Call(inner, batch, static (finder, b) => finder.SolveAll(b));
            if (Extremes.Of(batch.Roots) is not { AreFinite: true, Least: >= 0 })
            {
                throw blame.For(batch.Roots.Contains(double.NaN) ? "returned NaN" : "returned a root that is negative or infinite");
            }
        }
    }

    private sealed class Criterion(IStoppingCriterion inner, Blame blame) : IStoppingCriterion
    {
        public StopDecision Check(IterationState state) => blame.Call(inner, state, static (criterion, s) => criterion.Check(s));
    }

    private sealed class Penalty(IPenalty inner, Blame blame) : IPenalty
    {
        public void Start(PenaltyContext context)
        {
            blame.Call(inner, context, static (penalty, c) => penalty.Start(c));
            CheckPositive(context);
        }

        public bool Review(PenaltyContext context) => blame.Call(inner, context, static (penalty, c) => penalty.Review(c)) && CheckPositive(context);

        public bool IsSettled(PenaltyContext context) => blame.Call(inner, context, static (penalty, c) => penalty.IsSettled(c));

        private bool CheckPositive(PenaltyContext context) =>
            Extremes.Of(context.Penalty) is { AreFinite: true, Least: > 0 }
                ? true
                : throw blame.For("chose a penalty that is NaN, infinite or not positive");
    }

    private sealed class Accelerator(IAccelerator inner, Blame blame) : IAccelerator
    {
        public void Restart(AcceleratorContext context) => blame.Call(inner, context, static (accelerator, c) => accelerator.Restart(c));

        public void Next(AcceleratorContext context)
        {
            blame.Call(inner, context, static (accelerator, c) => accelerator.Next(c));
            CheckFinite(context.ZX, blame);
            CheckFinite(context.ZY, blame);
        }
    }

    private sealed class Writer(IOutputWriter inner, Blame blame) : IOutputWriter
    {
        public IEnumerable<string> FileNames => blame.Call(inner, 0, static (writer, _) => writer.FileNames.ToArray());

        public void Write(OutputContext context) => blame.Call(inner, context, static (writer, c) => writer.Write(c));

        public void WriteStudy(StudyContext context) => blame.Call(inner, context, static (writer, c) => writer.WriteStudy(c));
    }
}
