using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace PxFramework.Plugins.Laws;

/// <summary>A flux that is straight between its points, as a threshold and an excess that starts from 0.</summary>
internal sealed class Polyline
{
    /// <summary>At the start of each piece: t, the excess, its slope, and its integral so far.</summary>
    private readonly double[] starts, values, slopes, integrals;

    /// <param name="points">Pairs of t and the flux.</param>
    /// <param name="placeOf">Words where a pair is written.</param>
    /// <param name="finalSlope">The slope beyond the last pair. Without it the last piece goes on.</param>
    /// <exception cref="InputException">The points do not rise.</exception>
    public Polyline((double T, double Flux)[] points, Func<int, string> placeOf, double? finalSlope = null)
    {
        for (int i = 0; i < points.Length; i++)
        {
            (double t, double flux) = points[i];
            (double lastT, double lastFlux) = i > 0 ? points[i - 1] : (0, 0);
            if (t < lastT || (t == lastT && i > 0) || flux < lastFlux)
            {
                throw new InputException(Invariant($"{placeOf(i)} is ({t}, {flux}), after ({lastT}, {lastFlux}). ")
                    + (flux < lastFlux && t > lastT
                        ? "The flux must never fall; correct or smooth the data."
                        : "t must increase from 0; sort the pairs, and give each t once."));
            }
        }

        points = points[0].T > 0 ? [(0, 0), .. points] : points;
        if (points.Length < 2 || points[^1].Flux == 0)
        {
            throw new InputException($"{placeOf(0)}: the curve has no slope or no flux; add a pair with t and the flux above 0.");
        }

        Threshold = points[0].Flux;
        LastT = points[^1].T;
        slopes = [.. points.Zip(points[1..], (from, to) => (to.Flux - from.Flux) / (to.T - from.T))];
        slopes = finalSlope is { } slope ? [.. slopes, slope] : slopes;
        starts = [.. points[..slopes.Length].Select(point => point.T)];
        values = [.. points[..slopes.Length].Select(point => point.Flux - Threshold)];
        integrals = new double[starts.Length];
        for (int i = 1; i < starts.Length; i++)
        {
            integrals[i] = integrals[i - 1] + (starts[i] - starts[i - 1]) * (values[i - 1] + values[i]) / 2;
        }
    }

    public double Threshold { get; }

    /// <summary>Where the pairs end.</summary>
    public double LastT { get; }

    public double FinalSlope => slopes[^1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Excess, double Slope) At(double t) => PieceOf(starts, t) is var i
        ? (values[i] + slopes[i] * (t - starts[i]), slopes[i])
        : default;

    /// <summary>The integral of the excess, over t times the excess.</summary>
    public double Fullness(double t)
    {
        int i = PieceOf(starts, t);
        double excess = values[i] + slopes[i] * (t - starts[i]);
        return excess > 0 ? integrals[i] / t / excess + (1 - starts[i] / t) * (values[i] / excess + 1) / 2 : 0;
    }

    /// <summary>The t at which the excess reaches a value, or +∞.</summary>
    public double Reaching(double excess) =>
        PieceOf(values, excess) is var i && excess > values[i]
            ? starts[i] + (excess - values[i]) / slopes[i]
            : excess > 0 ? starts[i] : 0;

    /// <summary>The last index whose entry is no greater than the value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PieceOf(double[] entries, double value)
    {
        int first = 0;
        for (int count = entries.Length; count > 1; count -= count / 2)
        {
            first += entries[first + count / 2] <= value ? count / 2 : 0;
        }

        return first;
    }
}
