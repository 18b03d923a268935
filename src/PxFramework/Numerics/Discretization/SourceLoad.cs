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

/// <summary>∫ f φ by the three-point rule of degree 2. Its points are inside the triangle, so f may jump across edges.</summary>
internal sealed class SourceLoad(Mesh mesh, Geometry geometry, PiecewiseField source) : TriangleLoad(geometry)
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
        double f0 = f.At(mesh.PointIn(triangle, Far, Far), triangle);
        double f1 = f.At(mesh.PointIn(triangle, Near, Far), triangle), f2 = f.At(mesh.PointIn(triangle, Far, Near), triangle);
        return (weight * (Near * f0 + Far * (f1 + f2)), weight * (Near * f1 + Far * (f0 + f2)),
            weight * (Near * f2 + Far * (f0 + f1)));
    }
}
