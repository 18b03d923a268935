using System.Runtime.CompilerServices;

namespace PxFramework.Certification.Flux;

/// <summary>
/// How the law's part of each triangle's gap changes with τ, to second order: by q·δ + δᵀ W δ / 2 for a change δ of the
/// mean,
/// and likewise for the outflow. It only steers the search, so no bound rests on it.
/// </summary>
internal sealed class GapModel(int count, bool hasOutflow)
{
    public double[] QX { get; } = new double[count];

    public double[] QY { get; } = new double[count];

    public double[] WXX { get; } = new double[count];

    public double[] WXY { get; } = new double[count];

    public double[] WYY { get; } = new double[count];

    /// <summary>The slope by the outflow. It is empty unless a reaction lets that change.</summary>
    public double[] QOut { get; } = new double[hasOutflow ? count : 0];

    public double[] WOut { get; } = new double[hasOutflow ? count : 0];

    /// <summary>Clears all but q for the mean.</summary>
    public void ClearCurvatures(int start, int end)
    {
        foreach (double[] sums in (ReadOnlySpan<double[]>)[WXX, WXY, WYY, QOut, WOut])
        {
            (sums.Length > 0 ? sums.AsSpan(start..end) : []).Clear();
        }
    }

    /// <summary>The cost of a unit of flux through a triangle, but for its shape.</summary>
    public double Resistance(int t, double area) => (WXX[t] + WYY[t]) / area;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double X, double Y) Times(int t, double x, double y) => (WXX[t] * x + WXY[t] * y, WXY[t] * x + WYY[t] * y);

    /// <summary>Keeps q the slope after τ has changed by δ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Follow(int t, double x, double y)
    {
        (double alongX, double alongY) = Times(t, x, y);
        QX[t] += alongX;
        QY[t] += alongY;
    }
}
