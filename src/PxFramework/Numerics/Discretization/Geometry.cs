using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>Each triangle's area, and the gradients of the basis functions of its corners 1 and 2. ∇φ₀ = −∇φ₁ − ∇φ₂.</summary>
internal sealed class Geometry
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Geometry(Mesh mesh)
    {
        int count = mesh.TriangleCount;
        Corners = mesh.Corners;
        Area = new double[count];
        X1 = new double[count];
        Y1 = new double[count];
        X2 = new double[count];
        Y2 = new double[count];
        double[] x = mesh.XArray, y = mesh.YArray;
        for (int t = 0; t < count; t++)
        {
            int a = Corners[3 * t], b = Corners[3 * t + 1], c = Corners[3 * t + 2];
            double ux = x[b] - x[a], uy = y[b] - y[a], vx = x[c] - x[a], vy = y[c] - y[a];
            double twiceArea = ux * vy - uy * vx, inverse = 1 / twiceArea;
            Area[t] = twiceArea / 2;
            X1[t] = vy * inverse;
            Y1[t] = -vx * inverse;
            X2[t] = -uy * inverse;
            Y2[t] = ux * inverse;
        }

        Diameter = double.Hypot(x.Max() - x.Min(), y.Max() - y.Min());
    }

    public int Count => Area.Length;

    public int[] Corners { get; }

    public double[] Area { get; }

    public double[] X1 { get; }

    public double[] Y1 { get; }

    public double[] X2 { get; }

    public double[] Y2 { get; }

    /// <summary>The diagonal of the bounding box.</summary>
    public double Diameter { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double X, double Y) BasisGradient(int triangle, int corner) => corner switch
    {
        0 => (-X1[triangle] - X2[triangle], -Y1[triangle] - Y2[triangle]),
        1 => (X1[triangle], Y1[triangle]),
        _ => (X2[triangle], Y2[triangle]),
    };

    /// <summary>The gradient of the P1 function with these values at the vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double X, double Y) Gradient(int triangle, double[] values)
    {
        double origin = values[Corners[3 * triangle]];
        double rise1 = values[Corners[3 * triangle + 1]] - origin, rise2 = values[Corners[3 * triangle + 2]] - origin;
        return (rise1 * X1[triangle] + rise2 * X2[triangle], rise1 * Y1[triangle] + rise2 * Y2[triangle]);
    }

    /// <summary>The P1 function at the point with weights s and t on corners 1 and 2.</summary>
    public double ValueIn(int triangle, double s, double t, double[] values)
    {
        double origin = values[Corners[3 * triangle]];
        return origin + s * (values[Corners[3 * triangle + 1]] - origin) + t * (values[Corners[3 * triangle + 2]] - origin);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Integrate(double[] values)
    {
        double sum = 0;
        for (int t = 0; t < Count; t++)
        {
            sum += Area[t] * (values[Corners[3 * t]] + values[Corners[3 * t + 1]] + values[Corners[3 * t + 2]]);
        }

        return sum / 3;
    }
}
