using System.Collections;

namespace PxFramework.Fluxes;

/// <summary>Finds where a material with a yield stress does not move.</summary>
internal static class Rigidity
{
    /// <summary>A gradient below this share of the typical one cannot be told from none, at the promised accuracy.</summary>
    private const double Resolution = 1e-6;

    /// <summary>Where all moves as one body, no gradient is typical, but the flux still tells.</summary>
    private const double ClearlyBelow = 0.999;

    public static double Threshold(TriangleState state, int triangle)
    {
        double threshold = 0;
        state.Law.Thresholds(triangle, new Span<double>(ref threshold));
        return threshold;
    }

    /// <summary>The rigid triangles and their area, or null if the law has no threshold.</summary>
    public static (BitArray Triangles, double Area)? Find(TriangleState state, double typicalGradient)
    {
        if (!state.Law.HasThreshold)
        {
            return null;
        }

        var rigid = new BitArray(state.Count);
        double area = 0;
        Span<double> thresholds = stackalloc double[Material.BatchSize];
        for (int t = 0; t < state.Count; t++)
        {
            if (t % Material.BatchSize == 0)
            {
                state.Law.Thresholds(t, thresholds[..Math.Min(Material.BatchSize, state.Count - t)]);
            }

            double threshold = thresholds[t % Material.BatchSize], least = Resolution * typicalGradient;
            rigid[t] = threshold > 0 && (IsWithin(state.NX[t], state.NY[t], least)
                || IsWithin(state.GradX[t], state.GradY[t], least)
                || IsWithin(state.SigX[t], state.SigY[t], ClearlyBelow * threshold));
            area += rigid[t] ? state.AreaArray[t] : 0;
        }

        return (rigid, area);
    }

    /// <summary>The parts alone mostly decide, and the length is slow to find.</summary>
    private static bool IsWithin(double x, double y, double length) =>
        Math.Abs(x) <= length && Math.Abs(y) <= length && double.Hypot(x, y) <= length;
}
