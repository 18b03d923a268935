namespace PxFramework;

/// <summary>
/// The integral of a function from 0 on each triangle. Iterates change little, so each triangle keeps its last integral, and only
/// the stretch from there is added.
/// </summary>
internal sealed class RunningIntegrals(int count, Func<int, double, double> function)
{
    private const double Tolerance = 1e-12;
    private const int MostDepth = 48;

    /// <summary>
    /// A difference such as exp(t) − 1 has few digits at a small t, and no subdivision finds more. A jump or a root takes
    /// under a hundred rules, so after this many the integral is taken again to three digits fewer.
    /// </summary>
    private const int MostRules = 1000;
    private const double Loosening = 1000;

    /// <summary>
    /// Odd terms cost a smooth integral nothing, so they count only where they are as large as a jump would make them.
    /// </summary>
    private const double OddWeight = 1e-4;

    /// <summary>
    /// The points of the four-point Lobatto rule and its seven-point Kronrod extension, as Gander and Gautschi use
    /// them.
    /// </summary>
    private static readonly double Inner = 1 / Math.Sqrt(5), Outer = Math.Sqrt(2.0 / 3);

    /// <summary>Each triangle's last upper limit and integral, and the largest integral that went into it.</summary>
    private readonly (double T, double Integral, double Largest)[] known = new (double, double, double)[count];

    public double UpTo(int triangle, double t)
    {
        ref var last = ref known[triangle];
        double atEnd = function(triangle, t);

        // Going down from a far larger integral would keep its rounding.
        last = last.Largest <= 4 * t * atEnd ? last : default;
        double atStart = function(triangle, last.T);
        double allowed = Math.Max(Tolerance * t * atEnd, double.Epsilon);
        double integral;
        int rules;
        do
        {
            rules = 0;
            integral = last.Integral + Over(triangle, last.T, t, atStart, atEnd, allowed, 0, ref rules);
            allowed *= Loosening;
        }
        while (rules > MostRules);

        last = (t, integral, Math.Max(last.Largest, integral));
        return integral;
    }

    private double Over(
        int triangle, double from, double to, double atFrom, double atTo, double allowed, int depth, ref int rules)
    {
        double middle = (from + to) / 2, half = (to - from) / 2;
        if (Math.Abs(half * (atTo - atFrom)) <= allowed || ++rules > MostRules)
        {
            // The function is monotone, so this is within that much. A sum that ran out of rules is dropped.
            return half * (atFrom + atTo);
        }

        (double innerLow, double innerHigh) =
            (function(triangle, middle - Inner * half), function(triangle, middle + Inner * half));
        (double outerLow, double outerHigh) =
            (function(triangle, middle - Outer * half), function(triangle, middle + Outer * half));
        double centre = function(triangle, middle);
        double coarse = half / 6 * (atFrom + atTo + 5 * (innerLow + innerHigh));
        double fine =
            half / 1470 * (77 * (atFrom + atTo) + 432 * (outerLow + outerHigh) + 625 * (innerLow + innerHigh)
                + 672 * centre);

        // Both rules are blind to jumps that mirror each other. This fifth divided difference is not.
        double odd = 3.75 * (atTo - atFrom) - 45.0 / 7 * (outerHigh - outerLow) / Outer
            + 75.0 / 28 * (innerHigh - innerLow) / Inner;
        return !(Math.Max(Math.Abs(fine - coarse), OddWeight * Math.Abs(half * odd)) > allowed) || depth == MostDepth
            ? fine
            : Over(triangle, from, middle, atFrom, centre, allowed, depth + 1, ref rules)
                + Over(triangle, middle, to, centre, atTo, allowed, depth + 1, ref rules);
    }
}
