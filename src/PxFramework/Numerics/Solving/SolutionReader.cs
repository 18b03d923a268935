using System.Diagnostics;
using PxFramework.Certification;
using PxFramework.Discretization;
using PxFramework.Fluxes;
using PxFramework.Materials;
using PxFramework.Steps;
using PxFramework.Threading;
using PxFramework.Verdicts;

namespace PxFramework.Solving;

/// <summary>Turns the state that the loop has left into a <see cref="Solution"/>, in the user's units and order.</summary>
internal sealed class SolutionReader(
    Renumbering numbering, DiscreteProblem problem, Iterate iterate, BoundaryFluxes fluxes, RunResources run)
{
    private readonly IterateView state = iterate.State;
    private readonly TriangleState triangles = iterate.Triangles;

    /// <summary>The gap of an earlier iterate, if that has taken the place of the last.</summary>
    public double? RestoredGap { get; init; }

    public TimeSpan Certifying { get; private set; }

    public Solution Read(Verdict verdict, Method method, IReadOnlyList<IterationRecord> history)
    {
        // The last σ is in balance, which the law's flux for an earlier u is not.
        bool keepsSigma = RestoredGap is not null && method.Certify && verdict.Ending != Ending.Diverged;
        (double[], double[]) balanced = keepsSigma
            ? ([.. triangles.SigX], [.. triangles.SigY])
            : (triangles.SigX, triangles.SigY);
        if (RestoredGap is not null)
        {
            LawFlux.Adopt(problem.Geometry, triangles, iterate.U.Offsets);
        }

        double[] u = state.RealValues;
        bool isInterrupted = run.Cancellation.IsCancellationRequested;
        var rigid = Rigidity.Find(triangles, iterate.ForPenalty.TypicalGradient);
        FluxReport report = fluxes.Report(u, refine: verdict.IsConverged && !isInterrupted);
        Warn(verdict, report, rigid?.Triangles);
        return new Solution(numbering.Given, state.GivenValues, Exponents())
        {
            Converged = verdict.IsConverged,
            HasStalled = verdict.Ending == Ending.Stalled,
            Reason = verdict.FullReason,
            Iterations = state.Iteration,
            Factorizations = state.Factorizations,
            Energy = state.Energy,
            DualityGap = RestoredGap ?? state.DualityGap,
            Bounds = method.Certify ? Certify(verdict, balanced, method.IsAdaptive) : null,
            Integral = problem.Geometry.Integrate(u),
            BoundaryFluxes = report.ByName,
            InteriorFluxes = new InteriorFluxes(problem, iterate.Units, triangles, u).ByName(),
            UnresolvedFluxes = [.. report.UnresolvedNames.Union(report.Overflows.Select(overflow => overflow.Name))],
            Unresolved = numbering.RestoreTriangles(report.UnresolvedTriangles),
            Rigid = numbering.RestoreTriangles(rigid?.Triangles),
            RigidArea = rigid?.Area,
            Load = report.Load,
            Flux = (
                numbering.RestoreTriangles(triangles.SigX, iterate.Balance.Force1),
                numbering.RestoreTriangles(triangles.SigY, iterate.Balance.Force2),
                iterate.Units.FluxPower),
            Exact = problem.Exact is { } exact ? numbering.RestoreVertices(exact.Values) : null,
            Errors = isInterrupted && !verdict.IsConverged ? null : problem.Exact?.Measure(problem.Geometry, problem.P, u),
            History = history,
            Counts = method.Counts(),
            Warnings = run.Warnings,
        };
    }

    private void Warn(Verdict verdict, FluxReport report, System.Collections.BitArray? rigid)
    {
        if (verdict.IsOutsideReason)
        {
            run.Warn($"{verdict.Distance}.");
        }

        if (!verdict.IsConverged)
        {
            return;
        }

        if (!double.IsFinite(state.Energy))
        {
            run.Warn("The energy is beyond the range of a double, so it is not reported. u is not affected.");
        }

        report.Warn(run, rigid);
        LawRemarks.WarnOfSolution(problem.Materials, problem.Geometry.Count, GradientLength, run);
    }

    private double GradientLength(int triangle) =>
        iterate.Units.RealDifference(double.Hypot(triangles.GradX[triangle], triangles.GradY[triangle]));

    private EnergyBounds Certify(Verdict verdict, (double[] X, double[] Y) balanced, bool isAdaptive)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var solved = new Approximation(
                problem, iterate.Units, triangles, iterate.U.Offsets, state.RealValues)
            { Sigma = balanced };
            return verdict.Ending is Ending.NoSolution or Ending.OutOfRange
                ? Certifier.None(
                    verdict.Ending == Ending.NoSolution ? "the energy has no least value" : "u is out of range")
                : new Certifier(solved, run) { CountsUnknownCurves = !isAdaptive }
                    .Run(state.Energy, state.Iteration, shares => numbering.RestoreTriangles(shares));
        }
        catch (OperationCanceledException) when (run.Cancellation.IsCancellationRequested)
        {
            return Certifier.None("the run was interrupted");
        }
        finally
        {
            Certifying = Stopwatch.GetElapsedTime(start);
        }
    }

    /// <summary>A constant is spread over the triangles only if it is read.</summary>
    private Lazy<double[]> Exponents()
    {
        Coefficient exponent = problem.Coefficients.P;
        int count = numbering.Given.TriangleCount;
        return exponent.Field.Constant is { } constant
            ? new(() => [.. Enumerable.Repeat(constant, count)])
            : new(numbering.RestoreTriangles(exponent.Values));
    }
}
