using PxFramework.Certification.Flux;
using PxFramework.Discretization;
using PxFramework.Materials;
using PxFramework.Simd;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// What p, a and a law's options add where they vary within a triangle. ∫ G(x, |∇u|) and ∫ G*(x, |τ|) are bounds for the true
/// law too, so each is taken again at other points, and the rule that gives most is kept.
/// </summary>
internal sealed class MaterialEstimate(Approximation solved, TrialFlux flux, double[] primal, RunContext run)
{
    /// <summary>The true gradient is taken to be within this factor of the computed and the typical one together.</summary>
    private const double Reach = 10;

    private readonly Mesh mesh = solved.Problem.Mesh;

    public void AddTo(Ledger ledger, Exactness exactness)
    {
        if (FindVarying(exactness) is not { } key)
        {
            return;
        }

        ledger.Note($"data: {key} may vary within a triangle");
        double[] up = new double[mesh.TriangleCount], down = new double[mesh.TriangleCount];
        foreach (var rule in (ReadOnlySpan<(double, double, double)[]>)
            [SamplingRules.Corners, SamplingRules.Lattice(mesh.TriangleCount, [(1.0 / 3, 1.0 / 3, 1)])])
        {
            (double[] stored, double[] dual) = Excess(rule, ledger);
            for (int t = 0; t < up.Length; t++)
            {
                up[t] = Math.Max(up[t], stored[t]);
                down[t] = Math.Max(down[t], dual[t]);
            }
        }

        for (int t = 0; t < up.Length; t++)
        {
            ledger.Widen(t, solved.Problem.Geometry.Area[t] * up[t], solved.Problem.Geometry.Area[t] * down[t]);
        }
    }

    private string? FindVarying(Exactness exactness)
    {
        DiscreteProblem problem = solved.Problem;
        bool Varies(LawContext law) => law.HasReadPlace || law.Samples.Any(sample => sample.Option.Constant is null
            && Enumerable.Range(0, mesh.TriangleCount).Any(t => !double.IsNaN(sample.Values[t]) && !exactness.IsConstantOn(sample.Option, t)));
        return exactness.FindVarying(problem.Coefficients.P.Field)
            ?? exactness.FindVarying(problem.Coefficients.A.Field)
            ?? problem.Materials.Zones.Select(zone => zone.Context).FirstOrDefault(Varies)?.Key;
    }

    /// <summary>The means of G and G* by a rule, less those with the barycentre's law.</summary>
    private (double[] Primal, double[] Dual) Excess((double S, double T, double Weight)[] rule, Ledger ledger)
    {
        double[] stored = new double[mesh.TriangleCount], dual = new double[mesh.TriangleCount];
        foreach ((double s, double t, double weight) in rule)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            try
            {
                var law = new ScaledLaw(solved.Problem.MaterialsOn(ShrunkTo(s, t)))
                {
                    GradientPower = solved.Units.Law.GradientPower,
                    FluxPower = solved.Units.FluxPower,
                };
                Blocks.Pass(run, stored.Length, (start, end) => AddPoint(law, (s, t, weight), start, stored.AsSpan(start..end), dual.AsSpan(start..end)))();
            }
            catch (InputException exception)
            {
                ledger.Note($"data: the estimate leaves out points where {exception.Message.Split([';', '\n'])[0].TrimEnd('.')}");
                return (stored, dual);
            }
        }

        return (stored, dual);
    }

    private void AddPoint(ScaledLaw law, (double S, double T, double Weight) point, int first, Span<double> stored, Span<double> dual)
    {
        int count = stored.Length;
        Span<double> sizes = stackalloc double[count], logReach = stackalloc double[count];
        Span<double> there = stackalloc double[count], dualHere = stackalloc double[count], dualThere = stackalloc double[count];
        for (int i = 0, t = first; i < count; i++, t++)
        {
            (double x, double y) = flux.At(t, point.S, point.T);
            sizes[i] = OneLane.Sum(GapKernel.Length<OneLane>(x, y));
            logReach[i] = Math.Log(Reach * (Math.Abs(solved.State.GradX[t]) + Math.Abs(solved.State.GradY[t]) + solved.TypicalGradient) + Lanes.Tiny);
        }

        EnergyDensity.AtGradients(law, solved.State, first, there);
        DualWithin(solved.Units.Law, first, sizes, logReach, dualHere);
        DualWithin(law, first, sizes, logReach, dualThere);
        for (int i = 0; i < count; i++)
        {
            stored[i] += point.Weight * (there[i] - primal[first + i]);
            dual[i] += point.Weight * (dualThere[i] - dualHere[i]);
        }
    }

    /// <summary>The largest s t − G(t) with t up to a reach. Near p = 1, G* itself explodes on a flux that a better τ would avoid.</summary>
    private static void DualWithin(WorkingLaw law, int first, ReadOnlySpan<double> sizes, ReadOnlySpan<double> logReach, Span<double> dual)
    {
        Span<double> logT = stackalloc double[sizes.Length], atReach = stackalloc double[sizes.Length];
        EnergyDensity.Dual(law, first, sizes, logT, dual);
        EnergyDensity.Primal(law, first, logReach, atReach);
        for (int i = 0; i < dual.Length; i++)
        {
            dual[i] = logT[i] > logReach[i] ? sizes[i] * Math.Exp(logReach[i]) - atReach[i] : dual[i];
        }
    }

    /// <summary>Small triangles, each with its barycentre at a point of one of the mesh's.</summary>
    private Mesh ShrunkTo(double s, double t)
    {
        int[] corners = mesh.Corners;
        double[] x = GC.AllocateUninitializedArray<double>(corners.Length), y = GC.AllocateUninitializedArray<double>(corners.Length);
        double size = Math.Min(1 - s - t, Math.Min(s, t));
        for (int k = 0; k < corners.Length; k++)
        {
            (x[k], y[k]) = mesh.PointIn(k / 3, s + size * ((k % 3 == 1 ? 1 : 0) - 1.0 / 3), t + size * ((k % 3 == 2 ? 1 : 0) - 1.0 / 3));
        }

        var parts = new MeshParts([], [.. mesh.Regions], [], []);
        return new Mesh(x, y, [.. Enumerable.Range(0, corners.Length)], [], size * size * mesh.Area, parts) { Origins = mesh.Origins };
    }
}
