using PxFramework.Materials;
using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>Tells the user where the discrete problem is not the one that they posed.</summary>
internal sealed class DataReview(DiscreteProblem discrete, ScaledLaw law, Mistakes mistakes, RunContext? run)
{
    /// <summary>The first datum that <see cref="Check"/> has warned is too fine for the mesh.</summary>
    public UnresolvedData? Unresolved { get; private set; }

    /// <exception cref="InputException">A part with only flux conditions has a load that does not balance.</exception>
    public void Check(Problem problem)
    {
        if (problem.Manufacture)
        {
            WarnOfReplacedData(problem);
        }
        else if (discrete.Gauge is not null || (run is not null && HasVaryingLoad()))
        {
            CheckLoad();
        }

        if (run is null)
        {
            return;
        }

        foreach (Coefficient coefficient in discrete.Coefficients.All.Where(coefficient => coefficient.Field.Varies))
        {
            UnresolvedData? missed = CoefficientSampling.Warn(discrete.Mesh, coefficient, run);
            Unresolved ??= missed;
        }

        foreach (string warning in discrete.Boundary.Warnings.Concat(discrete.Materials.Misuses))
        {
            run.Warn(warning);
        }

        foreach (PlacedPoint point in discrete.Points.Where(point => point.MovedTo is not null))
        {
            run.Warn($"problem.points.{point.Name}.at is beside a vertex, so its value is given to that, at {point.MovedTo}.");
        }

        foreach (PlacedPoint point in discrete.Points.Where(point =>
            point.Source != 0 && !law.OutgrowsGradient(point.Triangle)))
        {
            run.Warn($"problem.points.{point.Name}: for p ≤ 2, or any flux that grows no faster than the gradient, "
                + (point.Source is null
                ? "a value at a point holds less and less as the mesh is refined, so the result depends on the mesh. "
                    + "Give it to a small hole instead."
                : "u is infinite at a point source, so u near it and the energy depend on the mesh."));
        }
    }

    private bool HasVaryingLoad() =>
        discrete.Coefficients.F.Varies || discrete.Boundary.NaturalEdges.Exists(edge => edge.Data.Varies);

    private void CheckLoad()
    {
        var sampling = new LoadSampling(
            discrete.Mesh, discrete.Geometry, discrete.Coefficients.F, discrete.Source, discrete.Boundary.NaturalEdges);
        if (discrete.Gauge is not null)
        {
            LoadBalance.Check(discrete.Mesh, discrete.Parts, discrete.Load, sampling, mistakes, run);
            mistakes.ThrowIfAny();
        }

        if (run is not null)
        {
            Unresolved = sampling.Warn(run);
        }
    }

    private void WarnOfReplacedData(Problem problem)
    {
        IEnumerable<(string Key, Field? Field)> data =
        [
            ("f", problem.F),
            ("g", problem.G),
            .. problem.Regions.Select(region => ($"regions.{region.Key}.f", region.Value.F)),
            .. problem.Boundaries.Select(boundary => ($"boundaries.{boundary.Key}", (Field?)boundary.Value.Data)),
            .. problem.Points.Select(point => ($"points.{point.Key}", (Field?)point.Value.Data)),
        ];
        if (data.Where(entry =>
            entry.Field is { Constant: not 0 }).Select(entry => $"problem.{entry.Key}").ToList() is [_, ..] replaced)
        {
            run?.Warn($"problem.manufacture takes the place of the data in {string.Join(", ", replaced)}.");
        }
    }
}
