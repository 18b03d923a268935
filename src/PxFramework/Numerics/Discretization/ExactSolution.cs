using System.Runtime.CompilerServices;
using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>A known solution, and the norms of a P1 function's distance from it.</summary>
internal sealed class ExactSolution
{
    /// <summary>The step of the central differences for the gradient, as a fraction of the triangle's sides.</summary>
    private const double Step = 1e-3;

    /// <summary>
    /// A slope is not linear if its centre value leaves its mean by this share, and by more than its differences'
    /// rounding.
    /// </summary>
    private const double Curved = 0.03, Noise = 1e-9;

    private readonly Mesh mesh;
    private readonly Field exact;

    public ExactSolution(Mesh mesh, Field exact, Mistakes mistakes)
    {
        this.mesh = mesh;
        this.exact = exact;
        CheckedField field = Field = new CheckedField(exact, "problem.exact", Requirement.Finite, mistakes);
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

    public CheckedField Field { get; }

    /// <summary>The values at the vertices.</summary>
    public double[] Values { get; }

    public ErrorNorms Measure(Geometry geometry, double[] exponents, double[] u) => Measure(geometry, exponents, u, Values, At);

    /// <summary>
    /// The norms of u − reference, where the reference is given at the vertices and as a function of (triangle, s, t).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ErrorNorms Measure(
        Geometry geometry, double[] exponents, double[] u, double[] atVertices, Func<int, double, double, double> reference)
    {
        // Errors are divided by the solution's size, so that their squares stay within range.
        double unit = Math.Max(Math.Max(Vectors.MaxAbs(u), Vectors.MaxAbs(atVertices)), double.Epsilon);
        double Error(int k, double s, double t) => (geometry.ValueIn(k, s, t, u) - reference(k, s, t)) / unit;
        (double X, double Y) Slope(int k, double s, double t, double size)
        {
            double step = Step * size;
            double along1 = (Error(k, s + step, t) - Error(k, s - step, t)) / (2 * step);
            double along2 = (Error(k, s, t + step) - Error(k, s, t - step)) / (2 * step);
            return (along1 * geometry.X1[k] + along2 * geometry.X2[k], along1 * geometry.Y1[k] + along2 * geometry.Y2[k]);
        }

        double values = 0, gradients = 0;
        for (int k = 0; k < geometry.Count; k++)
        {
            double square = 0;
            double meanX = 0;
            double meanY = 0;
            int triangle = k;
            foreach ((double s, double t, double share) in Quadrature.Degree4)
            {
                double error = Error(k, s, t);
                (double x, double y) = Slope(k, s, t, 1);
                values += share * geometry.Area[k] * error * error;
                square += share * (x * x + y * y);
                meanX += share * x;
                meanY += share * y;
            }

            // A slope that is linear, as beside a smooth solution, has its mean at the centre. Near a singularity the rule misses much.
            (double centreX, double centreY) = Slope(k, 1.0 / 3, 1.0 / 3, 1);
            double noise = Noise * (Math.Abs(geometry.X1[k]) + Math.Abs(geometry.Y1[k]) + Math.Abs(geometry.X2[k])
                + Math.Abs(geometry.Y2[k]));
            if (double.Hypot(centreX - meanX, centreY - meanY) > Curved * Math.Sqrt(square) + noise)
            {
                square = Quadrature.AdaptiveMean((s, t, size) =>
                    Slope(triangle, s, t, size) is var (x, y) ? x * x + y * y : 0, 1, 0);
            }

            gradients += geometry.Area[k] * square;
        }

        return new ErrorNorms(
            Vectors.MaxDistance(u, atVertices),
            unit * Math.Sqrt(values),
            unit * Math.Sqrt(values + gradients),
            unit * LuxemburgNorm.Of(geometry.Area, exponents, Error));
    }

    private double At(int triangle, double s, double t)
    {
        (double x, double y) = mesh.PointIn(triangle, s, t);
        return exact.At(x, y);
    }
}
