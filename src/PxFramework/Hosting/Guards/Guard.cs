using PxFramework.Configuration;
using PxFramework.Kernels;
using PxFramework.Simd;

namespace PxFramework.Guards;

/// <summary>Wraps every component, shipped or not, so that an exception or a NaN ends the run at once and names its source.</summary>
internal static class Guard
{
    /// <summary>In working units, where the solution is near 1.</summary>
    private const double Huge = 1e100;

    public static object Wrap(ComponentKind kind, object component, Blame blame) =>
        kind == ComponentKind.Mesh ? new Mesher((IMesher)component, blame)
        : kind == ComponentKind.Law ? new GuardedLaw((ILaw)component, blame)
        : kind == ComponentKind.Data ? new DataSource((IDataSource)component, blame)
        : kind == ComponentKind.LinearSolver ? new LinearSolver((ILinearSolver)component, blame)
        : kind == ComponentKind.RootFinder ? new RootFinder((IRootFinder)component, blame)
        : kind == ComponentKind.Stopping ? new Criterion((IStoppingCriterion)component, blame)
        : kind == ComponentKind.Penalty ? new Penalty((IPenalty)component, blame)
        : kind == ComponentKind.Accelerator ? new Accelerator((IAccelerator)component, blame)
        : new Writer((IOutputWriter)component, blame);

    public static ICountsWork Wrap(ICountsWork counter, Blame blame) => new Counter(counter, blame);

    /// <summary>
    /// An infinity is an overflow of the iteration, and so is NaN from input that was close to one. Other NaN is the
    /// component's doing.
    /// </summary>
    private static Exception NotFinite(ReadOnlySpan<double> values, bool wasNearOverflow, Blame blame) =>
        values.Contains(double.NaN) && !wasNearOverflow ? blame.For("returned NaN") : new OutOfRangeException();

    /// <summary>Whether a load would move its unknown further than the square of a double can hold.</summary>
    private static bool IsNearOverflow(LinearSystem system, ReadOnlySpan<double> load)
    {
        for (int row = 0; row < system.Size; row++)
        {
            if (!(Math.Abs(load[row]) < Huge * Extremes.Of(system.Values[system.RowStarts[row]..system.RowStarts[row + 1]])
                .Magnitude))
            {
                return true;
            }
        }

        return false;
    }

    private sealed class Counter(ICountsWork inner, Blame blame) : ICountsWork
    {
        public IEnumerable<KeyValuePair<string, long>> Counts =>
            blame.Call(inner, 0, static (counter, _) => counter.Counts.ToArray());
    }

    private sealed class Mesher(IMesher inner, Blame blame) : IMesher
    {
        public Mesh CreateMesh(MeshContext context) =>
            blame.Call(inner, context, static (mesher, c) => mesher.CreateMesh(c)) ?? throw blame.For("returned no mesh");
    }

    private sealed class DataSource(IDataSource inner, Blame blame) : IDataSource
    {
        public IDataField Load(RunContext run) =>
            new DataField(
                blame.Call(inner, run, static (source, r) => source.Load(r)) ?? throw blame.For("returned no data"), blame);
    }

    private sealed class DataField(IDataField inner, Blame blame) : IDataField
    {
        public string Description => blame.Call(inner, 0, static (data, _) => data.Description);

        public double At(double x, double y) => blame.Call(inner, (x, y), static (data, point) => data.At(point.x, point.y));

        public double Nearest(double x, double y) =>
            blame.Call(inner, (x, y), static (data, point) => data.Nearest(point.x, point.y));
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

            if (!Extremes.Of(solution).AreFinite)
            {
                throw NotFinite(solution, IsNearOverflow(system, rightHandSide), blame);
            }
        }
    }

    private sealed class RootFinder(IRootFinder inner, Blame blame) : IRootFinder
    {
        public bool SupportsDirection => blame.Call(inner, 0, static (finder, _) => finder.SupportsDirection);

        public bool SupportsRounding => blame.Call(inner, 0, static (finder, _) => finder.SupportsRounding);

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
        public bool Adapts => blame.Call(inner, 0, static (penalty, _) => penalty.Adapts);

        public bool AllowsRenumbering => blame.Call(inner, 0, static (penalty, _) => penalty.AllowsRenumbering);

        public void Start(PenaltyContext context)
        {
            blame.Call(inner, context, static (penalty, c) => penalty.Start(c));
            CheckPositive(context);
        }

        public bool Review(PenaltyContext context) => blame.Call(inner, context, static (penalty, c) => penalty.Review(c)) && CheckPositive(context);

        public bool IsSettled(PenaltyContext context) => blame.Call(inner, context, static (penalty, c) => penalty.IsSettled(c));

        private bool CheckPositive(PenaltyContext context) =>
            Extremes.Of(context.Penalty) is { AreFinite: true, Least: > 0 }
            && Extremes.Of(context.Anisotropy) is { AreFinite: true, Least: > 0 }
                ? true
                : throw blame.For("chose a penalty that is NaN, infinite or not positive");
    }

    private sealed class Accelerator(IAccelerator inner, Blame blame) : IAccelerator
    {
        public bool SupportsDirection => blame.Call(inner, 0, static (accelerator, _) => accelerator.SupportsDirection);

        public void Restart(AcceleratorContext context) => blame.Call(inner, context, static (accelerator, c) => accelerator.Restart(c));

        public void Next(AcceleratorContext context)
        {
            blame.Call(inner, context, static (accelerator, c) => accelerator.Next(c));
            Check(context.ZX, context.Triangles.GradientX);
            Check(context.ZY, context.Triangles.GradientY);
        }

        private void Check(ReadOnlySpan<double> z, ReadOnlySpan<double> gradient)
        {
            if (!Extremes.Of(z).AreFinite)
            {
                throw NotFinite(z, !(Extremes.Of(gradient).Magnitude < Huge), blame);
            }
        }
    }

    private sealed class Writer(IOutputWriter inner, Blame blame) : IOutputWriter
    {
        public IEnumerable<string> FileNames => blame.Call(inner, 0, static (writer, _) => writer.FileNames.ToArray());

        public void Write(OutputContext context) => blame.Call(inner, context, static (writer, c) => writer.Write(c));

        public void WriteStudy(StudyContext context) => blame.Call(inner, context, static (writer, c) => writer.WriteStudy(c));

        public void WriteMesh(MeshOutputContext context) =>
            blame.Call(inner, context, static (writer, c) => writer.WriteMesh(c));
    }
}
