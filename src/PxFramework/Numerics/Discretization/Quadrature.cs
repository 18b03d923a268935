namespace PxFramework.Discretization;

/// <summary>Rules on a triangle: points with the weights S and T on its corners 1 and 2, and shares of its area.</summary>
internal static class Quadrature
{
    private const double Inner = 0.445948490915965, Outer = 0.091576213509771;
    private const double InnerWeight = 0.223381589678011, OuterWeight = 1.0 / 3 - InnerWeight;

    public static readonly (double S, double T, double Weight)[] Degree2 =
        [(1.0 / 6, 1.0 / 6, 1.0 / 3), (2.0 / 3, 1.0 / 6, 1.0 / 3), (1.0 / 6, 2.0 / 3, 1.0 / 3)];

    /// <summary>The six-point rule of degree 4: the square of a P1 error is of that degree at leading order.</summary>
    public static readonly (double S, double T, double Weight)[] Degree4 =
    [
        (Inner, Inner, InnerWeight), (Inner, 1 - 2 * Inner, InnerWeight), (1 - 2 * Inner, Inner, InnerWeight),
        (Outer, Outer, OuterWeight), (Outer, 1 - 2 * Outer, OuterWeight), (1 - 2 * Outer, Outer, OuterWeight),
    ];

    /// <summary>A rule on each of the cuts² triangles that cutting every side into equal parts makes.</summary>
    public static (double S, double T, double Weight)[] Subdivide((double S, double T, double Weight)[] rule, int cuts) =>
    [
        .. from i in Enumerable.Range(0, cuts)
           from j in Enumerable.Range(0, cuts - i)
           from flip in Enumerable.Range(0, i + j < cuts - 1 ? 2 : 1)
           from point in rule
           select ((i + Math.Abs(flip - point.S)) / cuts, (j + Math.Abs(flip - point.T)) / cuts, point.Weight / (cuts * cuts)),
    ];

    /// <summary>
    /// The mean of a function over a triangle. A patch is cut into four while that changes its mean by more than the
    /// tolerance, which grows as the patch shrinks, so that a singular point or line ends the search too.
    /// </summary>
    /// <param name="function">Takes s and t, and the patch's size as a share of the triangle's.</param>
    /// <param name="leastDepth">The cuts that are made in any case.</param>
    /// <param name="tolerance">The absolute error that does not matter. A relative one of 0.2% does not either.</param>
    public static double AdaptiveMean(Func<double, double, double, double> function, int leastDepth, double tolerance)
    {
        const int MostDepth = 7;
        const double Relative = 2e-3;
        double whole = Mean(0, 0, 1);
        return Refine(0, 0, 1, whole, 1, tolerance + Relative * Math.Abs(whole));

        // A patch has its right angle at (s, t), and a negative side if it is upside down.
        double Mean(double s, double t, double side)
        {
            double sum = 0;
            foreach ((double along, double up, double weight) in Degree4)
            {
                sum += weight * function(s + side * along, t + side * up, Math.Abs(side));
            }

            return sum;
        }

        double Refine(double s, double t, double side, double coarse, int depth, double allowed)
        {
            double h = side / 2, a = Mean(s, t, h), b = Mean(s + h, t, h), c = Mean(s, t + h, h), d = Mean(s + h, t + h, -h);
            double fine = (a + b + c + d) / 4;
            return depth >= MostDepth || (depth >= leastDepth && !(Math.Abs(fine - coarse) > allowed + Relative * Math.Abs(fine)))
                ? fine
                : (Refine(s, t, h, a, depth + 1, 2 * allowed) + Refine(s + h, t, h, b, depth + 1, 2 * allowed)
                    + Refine(s, t + h, h, c, depth + 1, 2 * allowed) + Refine(s + h, t + h, -h, d, depth + 1, 2 * allowed)) / 4;
        }
    }
}
