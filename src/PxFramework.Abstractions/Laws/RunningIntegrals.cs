using System.Collections.Concurrent;

namespace PxFramework;

/// <summary>The integral of a function from 0 on each triangle, from the nearest limit for which it is known.</summary>
/// <param name="count">The number of triangles.</param>
/// <param name="function">Takes a triangle and t, and never falls as t grows.</param>
/// <param name="isUniform">Tells whether the function has been the same on every triangle so far.</param>
internal sealed class RunningIntegrals(int count, Func<int, double, double> function, Func<bool> isUniform)
{
    /// <summary>All triangles share the integrals up to this many limits in each octave, so those are worth a close look.</summary>
    private const int KnotsPerOctave = 16;
    private const double Close = 1.01, Wide = 4;

    /// <summary>For a stretch within two knots, and for any other.</summary>
    private readonly MonotoneQuadrature shortRange = new(function, 100), longRange = new(function, 1000);
    private readonly ConcurrentDictionary<int, double> upToKnots = [], pieces = [];

    /// <summary>Each triangle's last upper limit and integral, and the largest integral that went into it.</summary>
    private readonly Lazy<(double T, double Integral, double Largest)[]> known = new(() => new (double, double, double)[count]);

    public double UpTo(int triangle, double t)
    {
        if (isUniform())
        {
            int knot = (int)Math.Floor(KnotsPerOctave * Math.Log2(t));
            double shared = upToKnots.GetOrAdd(knot, static (k, at) => at.Self.UpToKnot(at.triangle, k), (Self: this, triangle))
                + shortRange.Between(triangle, Math.Min(Knot(knot), t), t, Wide);

            // The law may have read its place just now.
            if (isUniform())
            {
                return shared;
            }
        }

        // Iterates change little, so only the stretch from the last one is added. Going down from a far larger integral
        // would keep its rounding.
        ref var last = ref known.Value[triangle];
        last = last.Largest <= 4 * t * function(triangle, t) ? last : default;
        double stretch = longRange.Between(triangle, Math.Min(last.T, t), Math.Max(last.T, t), Wide);
        double integral = last.Integral + (t < last.T ? -stretch : stretch);
        last = (t, integral, Math.Max(last.Largest, integral));
        return integral;
    }

    private static double Knot(int knot) => Math.Pow(2, (double)knot / KnotsPerOctave);

    /// <summary>Always summed in the same order, so that the result does not depend on which triangle asks first.</summary>
    private double UpToKnot(int triangle, int knot)
    {
        // A piece is at least a 23rd of all that lies below it.
        const double Negligible = 1e-15;
        double sum = 0, piece;
        do
        {
            piece = pieces.GetOrAdd(knot--, k => shortRange.Between(triangle, Knot(k - 1), Knot(k), Close));
            sum += piece;
        }
        while (piece > Negligible * sum);

        return sum;
    }
}
