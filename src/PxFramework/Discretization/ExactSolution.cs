using System.Runtime.CompilerServices;
using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>A known solution, and the norms of a P1 function's distance from it.</summary>
internal sealed class ExactSolution
{
    /// <summary>The step of the central differences for the gradient, as a fraction of the triangle's sides.</summary>
    private const double Step = 1e-3;

    private const double Inner = 0.445948490915965, Outer = 0.091576213509771;
    private const double InnerWeight = 0.223381589678011, OuterWeight = 1.0 / 3 - InnerWeight;

    /// <summary>The six-point rule of degree 4: the square of a P1 error is of that degree at leading order.</summary>
    private static readonly (double S, double T, double Weight)[] Rule =
    [
        (Inner, Inner, InnerWeight), (Inner, 1 - 2 * Inner, InnerWeight), (1 - 2 * Inner, Inner, InnerWeight),
        (Outer, Outer, OuterWeight), (Outer, 1 - 2 * Outer, OuterWeight), (1 - 2 * Outer, Outer, OuterWeight),
    ];

    private readonly Mesh mesh;
    private readonly Field exact;

    public ExactSolution(Mesh mesh, Field exact, Mistakes mistakes)
    {
        (this.mesh, this.exact) = (mesh, exact);
        var field = new CheckedField(exact, "problem.exact", Requirement.Finite, mistakes);
        Values = new double[mesh.VertexCount];
        for (int v = 0; v < Values.Length; v++)
        {
            Values[v] = field.At((mesh.XArray[v], mesh.YArray[v]));
        }

        for (int t = 0; t < mesh.TriangleCount; t++)
        {
            field.At(mesh.Barycentre(t));
        }
    }

    /// <summary>The values at the vertices.</summary>
    public double[] Values { get; }

    public ErrorNorms Measure(Geometry geometry, double[] exponents, double[] u) => Measure(geometry, exponents, u, Values, At);

    /// <summary>The norms of u − reference, where the reference is given at the vertices and as a function of (triangle, s, t).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ErrorNorms Measure(
        Geometry geometry, double[] exponents, double[] u, double[] atVertices, Func<int, double, double, double> reference)
    {
        // Errors are divided by the solution's size, so that their squares stay within range.
        double unit = Math.Max(Math.Max(Vectors.MaxAbs(u), Vectors.MaxAbs(atVertices)), double.Epsilon);
        var luxemburg = new LuxemburgNorm(geometry.Count * Rule.Length);
        double values = 0, gradients = 0;
        for (int k = 0; k < geometry.Count; k++)
        {
            double origin = u[geometry.Corners[3 * k]];
            double rise1 = u[geometry.Corners[3 * k + 1]] - origin, rise2 = u[geometry.Corners[3 * k + 2]] - origin;
            foreach ((double s, double t, double share) in Rule)
            {
                double weight = share * geometry.Area[k], error = (origin + s * rise1 + t * rise2 - reference(k, s, t)) / unit;
                double along1 = (rise1 - (reference(k, s + Step, t) - reference(k, s - Step, t)) / (2 * Step)) / unit;
                double along2 = (rise2 - (reference(k, s, t + Step) - reference(k, s, t - Step)) / (2 * Step)) / unit;
                double dx = along1 * geometry.X1[k] + along2 * geometry.X2[k], dy = along1 * geometry.Y1[k] + along2 * geometry.Y2[k];
                values += weight * error * error;
                gradients += weight * (dx * dx + dy * dy);
                luxemburg.Add(weight, exponents[k], error);
            }
        }

        return new ErrorNorms(
            Vectors.MaxDistance(u, atVertices), unit * Math.Sqrt(values), unit * Math.Sqrt(values + gradients), unit * luxemburg.Solve());
    }

    private double At(int triangle, double s, double t)
    {
        (double x, double y) = mesh.PointIn(triangle, s, t);
        return exact.At(x, y);
    }
}
