using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>A load that is spread over the triangles.</summary>
internal abstract class TriangleLoad(Geometry geometry)
{
    protected Geometry Geometry => geometry;

    /// <summary>What a triangle gives to each of its corners.</summary>
    public abstract (double First, double Second, double Third) On(int triangle);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(double[] load)
    {
        for (int t = 0; t < geometry.Count; t++)
        {
            (double first, double second, double third) = On(t);
            load[geometry.Corners[3 * t]] += first;
            load[geometry.Corners[3 * t + 1]] += second;
            load[geometry.Corners[3 * t + 2]] += third;
        }
    }
}

/// <summary>
/// ∫ f φ by the three-point rule of degree 2. Its points are inside the triangle, so f may jump across edges. Where c jumps
/// within a triangle, f is taken where c is, at the barycentre: otherwise one side's f would meet the other side's c.
/// </summary>
internal sealed class SourceLoad(Mesh mesh, Geometry geometry, PiecewiseField source, Coefficient? reaction)
    : TriangleLoad(geometry)
{
    private const double Near = 2.0 / 3, Far = 1.0 / 6;

    private readonly double? constant = source.Constant;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (double First, double Second, double Third) On(int triangle)
    {
        double weight = Geometry.Area[triangle] / 3;
        if (constant is { } value)
        {
            return (weight * value, weight * value, weight * value);
        }

        CheckedField f = source.On(triangle);
        if (reaction is { Field.Varies: true } && Jumps(reaction, triangle))
        {
            double share = weight * f.At(mesh.Barycentre(triangle), triangle);
            return (share, share, share);
        }

        double f0 = f.At(mesh.PointIn(triangle, Far, Far), triangle);
        double f1 = f.At(mesh.PointIn(triangle, Near, Far), triangle), f2 = f.At(mesh.PointIn(triangle, Far, Near), triangle);
        return (weight * (Near * f0 + Far * (f1 + f2)), weight * (Near * f1 + Far * (f0 + f2)),
            weight * (Near * f2 + Far * (f0 + f1)));
    }

    /// <summary>
    /// A smooth c is nearly linear, so its barycentre has the mean of the three points. Across a jump the two are a third
    /// of the spread apart, or more.
    /// </summary>
    private static bool Jumps(Coefficient c, int triangle)
    {
        const double Bent = 0.3, Negligible = 1e-3;
        double c0 = c.Field.Probe(triangle, Far, Far), c1 = c.Field.Probe(triangle, Near, Far);
        double c2 = c.Field.Probe(triangle, Far, Near), centre = c.Values[triangle];
        double high = Math.Max(Math.Max(c0, c1), Math.Max(c2, centre)), low = Math.Min(Math.Min(c0, c1), Math.Min(c2, centre));
        return high - low > Negligible * high && Math.Abs((c0 + c1 + c2) / 3 - centre) > Bent * (high - low);
    }
}
