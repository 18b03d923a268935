using System.Runtime.CompilerServices;
using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>Takes p, a and c at the barycentres, and integrates f, with each region's own data where it has some.</summary>
internal sealed class Coefficients
{
    private readonly Mesh mesh;
    private readonly Mistakes mistakes;
    private readonly List<(string Name, RegionData Data, MeshRegion[] Groups)> regions = [];

    public Coefficients(Mesh mesh, Problem problem, Geometry geometry, Mistakes mistakes)
    {
        (this.mesh, this.mistakes) = (mesh, mistakes);
        foreach ((string name, RegionData data) in problem.Regions)
        {
            regions.Add((name, data, GroupLookup.Find(mesh.Regions, name, "regions", mistakes)));
        }

        P = AtBarycentres(Piecewise("p", problem.P, region => region.P, Requirement.Exponent));
        A = AtBarycentres(Piecewise("a", problem.A, region => region.A, Requirement.Positive));
        Pieces c = Piecewise("c", problem.C, region => region.C, Requirement.NonNegative);
        C = (c.Owners is not null || problem.C.Constant != 0) && AtBarycentres(c) is var values && Vectors.MaxAbs(values) > 0 ? values : null;
        Load = Integrate(Piecewise("f", problem.F, region => region.F, Requirement.Finite), geometry);
    }

    public double[] P { get; }

    public double[] A { get; }

    /// <summary>Null where there is no reaction.</summary>
    public double[]? C { get; }

    /// <summary>∫ f φ for each vertex.</summary>
    public double[] Load { get; }

    private Pieces Piecewise(string key, Field whole, Func<RegionData, Field?> ofRegion, Requirement requirement)
    {
        List<CheckedField> fields = [new(whole, $"problem.{key}", requirement, mistakes, mesh.TriangleCount)];
        int[]? owners = null;
        foreach ((string name, RegionData data, MeshRegion[] groups) in regions)
        {
            if (ofRegion(data) is not { } field)
            {
                continue;
            }

            owners ??= new int[mesh.TriangleCount];
            foreach (MeshRegion group in groups)
            {
                foreach (int triangle in group.Triangles)
                {
                    owners[triangle] = fields.Count;
                }
            }

            fields.Add(new(field, $"problem.regions.{name}.{key}", requirement, mistakes, mesh.TriangleCount));
        }

        return new Pieces([.. fields], owners);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] AtBarycentres(Pieces pieces)
    {
        var values = new double[mesh.TriangleCount];
        if (pieces is { Owners: null, Fields: [{ IsConstant: true } constant] })
        {
            Array.Fill(values, constant.At(default));
            return values;
        }

        for (int t = 0; t < values.Length; t++)
        {
            values[t] = pieces.On(t).At(mesh.Barycentre(t), t);
        }

        return values;
    }

    /// <summary>The three-point rule of degree 2. Its points are inside the triangle, so f may jump across edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Integrate(Pieces source, Geometry geometry)
    {
        const double Near = 2.0 / 3, Far = 1.0 / 6;
        var load = new double[mesh.VertexCount];
        (CheckedField? previous, double f0, double f1, double f2) = (null, 0, 0, 0);
        for (int t = 0; t < geometry.Count; t++)
        {
            CheckedField f = source.On(t);
            if (f != previous)
            {
                (f0, f1, f2) = (f.At(mesh.PointIn(t, Far, Far), t), f.At(mesh.PointIn(t, Near, Far), t), f.At(mesh.PointIn(t, Far, Near), t));
                previous = f.IsConstant ? f : null;
            }

            double weight = geometry.Area[t] / 3;
            load[geometry.Corners[3 * t]] += weight * (Near * f0 + Far * (f1 + f2));
            load[geometry.Corners[3 * t + 1]] += weight * (Near * f1 + Far * (f0 + f2));
            load[geometry.Corners[3 * t + 2]] += weight * (Near * f2 + Far * (f0 + f1));
        }

        return load;
    }

    private sealed record Pieces(CheckedField[] Fields, int[]? Owners)
    {
        public CheckedField On(int triangle) => Fields[Owners?[triangle] ?? 0];
    }
}
