namespace PxFramework;

/// <summary>Integrates a function of t that never falls, on one triangle.</summary>
/// <param name="function">Takes a triangle and t.</param>
/// <param name="mostRules">
/// A difference such as exp(t) − 1 has few digits at a small t, and no subdivision finds more. A jump or a root takes
/// under a hundred rules, so after this many the integral is taken again to three digits fewer.
/// </param>
internal sealed class MonotoneQuadrature(Func<int, double, double> function, int mostRules)
{
    private const double Tolerance = 1e-12;
    private const int MostDepth = 48;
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

    /// <summary>
    /// The integral between two limits, to twelve digits of t times the function at the upper one. A law has its features on
    /// a logarithmic scale, where one rule for the whole range would step over them. So it goes down in pieces that each
    /// span a ratio, until the rest is too small to matter.
    /// </summary>
    public double Between(int triangle, double low, double high, double ratio)
    {
        double atHigh = function(triangle, high), allowed = Math.Max(Tolerance * high * atHigh, double.Epsilon), sum;
        int rules;
        do
        {
            (sum, rules) = (0, 0);
            for ((double to, double atTo) = (high, atHigh); to > low;)
            {
                double from = to * atTo > allowed ? Math.Max(low, to / ratio) : low, atFrom = function(triangle, from);
                sum += Over(triangle, from, to, atFrom, atTo, allowed, 0, ref rules);
                (to, atTo) = (from, atFrom);
            }

            allowed *= Loosening;
        }
        while (rules > mostRules);

        return sum;
    }

    private double Over(
        int triangle, double from, double to, double atFrom, double atTo, double allowed, int depth, ref int rules)
    {
        double middle = (from + to) / 2, half = (to - from) / 2;
        if (Math.Abs(half * (atTo - atFrom)) <= allowed || ++rules > mostRules)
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
