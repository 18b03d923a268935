using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace PxFramework.Discretization;

/// <summary>
/// Looks between the barycentres for values of a coefficient that no triangle nearby has, as in a layer thinner than a
/// cell.
/// </summary>
internal static class CoefficientSampling
{
    private const int Samples = 4096, LeastHits = 3;

    /// <summary>
    /// A value is missed if it is beyond its neighbours by more than their own spread, and by this share of their size.
    /// </summary>
    private const double RealShare = 0.4;

    /// <summary>Steps that spread points most evenly over a square: the powers of the plastic number's inverse.</summary>
    private const double StepS = 0.7548776662466927, StepT = 0.5698402909980532;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static UnresolvedData? Warn(Mesh mesh, Coefficient coefficient, RunContext run)
    {
        int[] corners = mesh.Corners;
        double[] values = coefficient.Values;
        double[] least = new double[mesh.VertexCount], greatest = new double[mesh.VertexCount];
        Array.Fill(least, double.PositiveInfinity);
        for (int i = 0; i < corners.Length; i++)
        {
            least[corners[i]] = double.MinNative(least[corners[i]], values[i / 3]);
            greatest[corners[i]] = double.MaxNative(greatest[corners[i]], values[i / 3]);
        }

        for (int sample = 0, hits = 0; sample < Samples; sample++)
        {
            int k = (int)(sample * 0.6180339887498949 % 1 * values.Length), a = corners[3 * k], b = corners[3 * k + 1];
            int c = corners[3 * k + 2];
            (double s, double t) = ((0.5 + sample * StepS) % 1, (0.5 + sample * StepT) % 1);
            (s, t) = s + t > 1 ? (1 - s, 1 - t) : (s, t);
            double value = coefficient.Field.Probe(k, s, t);
            double low = Math.Min(least[a], Math.Min(least[b], least[c]));
            double high = Math.Max(greatest[a], Math.Max(greatest[b], greatest[c]));
            bool isMissed = value > high + Math.Max(high - low, RealShare * high)
                || value < low - Math.Max(high - low, RealShare * low);
            if (isMissed && ++hits == LeastHits)
            {
                (double x, double y) = mesh.PointIn(k, s, t);
                run.Warn(Invariant($"{coefficient.Field.On(k).Key} has detail that is narrower than the mesh: ")
                    + Invariant($"it is {value:G3} at {Place.Of(x, y)}, ")
                    + Invariant($"but the triangles there take {low:G3} to {high:G3}. Refine the mesh there, ")
                    + "or make it follow that detail.");
                return new UnresolvedData(coefficient.Field.On(k).Key, []);
            }
        }

        return null;
    }
}
