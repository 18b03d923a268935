using System.Runtime.CompilerServices;
using PxFramework.Certification.Flux;
using PxFramework.Discretization;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// What p, a and a law's options add where they vary within a triangle. ∫ G(x, |∇u|) and ∫ G*(x, |τ|) are bounds for
/// the true
/// law too, so each is taken again at other points, and the rule that gives most is kept.
/// </summary>
internal sealed class MaterialEstimate(Approximation solved, TrialFlux flux, double[] primal, RunContext run)
{
    /// <summary>The true gradient is taken to be within this factor of the computed and the typical one together.</summary>
    private const double Reach = 10;

    /// <summary>Below this growth, as for p &lt; 1.2, a flux that is a tenth too large already doubles G*.</summary>
    private const double Steep = 0.2;

    private readonly Mesh mesh = solved.Problem.Mesh;
    private Mesh? samples;

    public void AddTo(Ledger ledger, Exactness exactness)
    {
        foreach (Zone zone in solved.Problem.Materials.Zones)
        {
            if (zone is { Material.IsPowerLaw: false, Context.IsIntegrated: true })
            {
                ledger.Note($"data: {zone.Context.Key} has an energy from quadrature, which can miss a narrow feature of its flux");
            }
        }

        if (FindVarying(exactness) is not { } key)
        {
            return;
        }

        ledger.Note($"data: {key} may vary within a triangle");
        (double[] up, double[] down) = Excess(SamplingRule.Corners, ledger);
        (double[] stored, double[] dual) = Excess(SamplingRule.Scattered(mesh.TriangleCount), ledger);
        for (int t = 0; t < up.Length; t++)
        {
            // The scattered rule is right only on average, and for smooth data this is still half of what the corners give.
            double area = solved.Problem.Geometry.Area[t];
            ledger.Widen(
                t, area * Math.Max(0, Math.Max(up[t], 2 * stored[t])), area * Math.Max(0, Math.Max(down[t], 2 * dual[t])));
        }
    }

    private string? FindVarying(Exactness exactness)
    {
        DiscreteProblem problem = solved.Problem;
        bool Varies(LawContext law) => law.HasReadPlace || law.Samples.Any(sample => sample.Option.Constant is null
            && Enumerable.Range(0, mesh.TriangleCount)
                .Any(t => !double.IsNaN(sample.Values[t]) && !exactness.IsConstantOn(sample.Option, t)));
        return exactness.FindVarying(problem.Coefficients.P.Field)
            ?? exactness.FindVarying(problem.Coefficients.A.Field)
            ?? problem.Materials.Zones.Select(zone => zone.Context).FirstOrDefault(Varies)?.Key;
    }

    /// <summary>The means of G and G* by a rule, less those with the barycentre's law.</summary>
    private (double[] Primal, double[] Dual) Excess(SamplingRule rule, Ledger ledger)
    {
        double[] stored = new double[mesh.TriangleCount], dual = new double[mesh.TriangleCount];
        for (int index = 0; index < rule.Count; index++)
        {
            (double S, double T, double Weight) Point(int t) => rule.At(t, index);
            run.Cancellation.ThrowIfCancellationRequested();
            try
            {
                var law = new ScaledLaw(solved.Problem.MaterialsOn(ShrunkTo(Point)))
                {
                    GradientPower = solved.Units.Law.GradientPower,
                    FluxPower = solved.Units.FluxPower,
                };
                Blocks.Pass(run, stored.Length, (start, end) =>
                    AddPoint(law, Point, start, stored.AsSpan(start..end), dual.AsSpan(start..end)))();
            }
            catch (InputException exception)
            {
                ledger.Note($"data: the estimate leaves out points where {exception.Message.Split([';', '\n'])[0].TrimEnd('.')}");
                return (stored, dual);
            }
        }

        return (stored, dual);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPoint(
        ScaledLaw law, Func<int, (double S, double T, double Weight)> point, int first, Span<double> stored, Span<double> dual)
    {
        int count = stored.Length;
        Span<double> sizes = stackalloc double[count], logReach = stackalloc double[count];
        Span<double> there = stackalloc double[count], dualHere = stackalloc double[count];
        Span<double> dualThere = stackalloc double[count];
        for (int i = 0, t = first; i < count; i++, t++)
        {
            (double s, double r, _) = point(t);
            (double x, double y) = flux.At(t, s, r);
            sizes[i] = OneLane.Sum(GapKernel.Length<OneLane>(x, y));
            logReach[i] =
                Math.Log(Reach * (Math.Abs(solved.State.GradX[t]) + Math.Abs(solved.State.GradY[t])
                    + solved.TypicalGradient) + Lanes.Tiny);
        }

        EnergyDensity.AtGradients(law, solved.State, first, there);
        DualWithin(solved.Units.Law, first, sizes, logReach, dualHere);
        DualWithin(law, first, sizes, logReach, dualThere);
        double weight = point(first).Weight;
        for (int i = 0; i < count; i++)
        {
            stored[i] += weight * (there[i] - primal[first + i]);
            dual[i] += weight * (dualThere[i] - dualHere[i]);
        }
    }

    /// <summary>
    /// G*, but for a steep law the largest s t − G(t) with t up to a reach: G* would explode on a flux that a better τ
    /// avoids.
    /// </summary>
    private static void DualWithin(
        WorkingLaw law, int first, ReadOnlySpan<double> sizes, ReadOnlySpan<double> logReach, Span<double> dual)
    {
        Span<double> logT = stackalloc double[sizes.Length], atReach = stackalloc double[sizes.Length];
        Span<double> growth = stackalloc double[sizes.Length];
        EnergyDensity.Dual(law, first, sizes, logT, dual);
        law.Flux(first, logReach, atReach, growth);
        EnergyDensity.Primal(law, first, logReach, atReach);
        for (int i = 0; i < dual.Length; i++)
        {
            dual[i] = logT[i] > logReach[i] && growth[i] < Steep ? sizes[i] * Math.Exp(logReach[i]) - atReach[i] : dual[i];
        }
    }

    /// <summary>
    /// Small triangles, each with its barycentre at a point of one of the mesh's. The next call moves them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Mesh ShrunkTo(Func<int, (double S, double T, double Weight)> point)
    {
        const double Size = 1e-4;
        samples ??= new Mesh(
            new double[mesh.Corners.Length],
            new double[mesh.Corners.Length],
            [.. Enumerable.Range(0, mesh.Corners.Length)],
            [],
            Size * Size * mesh.Area,
            new MeshParts([], [.. mesh.Regions], [], []))
        { Origins = mesh.Origins };
        for (int triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            (double s, double t, _) = point(triangle);
            (double x, double y) = mesh.PointIn(triangle, s, t);
            (double centreX, double centreY) = mesh.Barycentre(triangle);
            for (int k = 3 * triangle; k < 3 * triangle + 3; k++)
            {
                samples.XArray[k] = x + Size * (mesh.XArray[mesh.Corners[k]] - centreX);
                samples.YArray[k] = y + Size * (mesh.YArray[mesh.Corners[k]] - centreY);
            }
        }

        return samples;
    }
}
