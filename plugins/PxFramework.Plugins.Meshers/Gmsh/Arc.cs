using System.Runtime.CompilerServices;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>
/// The true curve between the ends of one edge, as polynomial pieces. Piece i runs from t = i to i + 1, through the
/// points Order × i to Order × (i + 1) at equal steps of t.
/// </summary>
internal sealed class Arc((double X, double Y)[] points)
{
    public const int Order = 5;

    /// <summary>Every step ends on the curve, so more steps would only move the point along it.</summary>
    private const int MostSteps = 8;

    private readonly int pieces = points.Length / Order;

    public bool IsStraight(double tolerance)
    {
        (double x, double y) = points[0];
        (double dx, double dy) = (points[^1].X - x, points[^1].Y - y);
        double most = tolerance * double.Hypot(dx, dy);
        return Array.TrueForAll(points, point => Math.Abs((point.X - x) * dy - (point.Y - y) * dx) <= most);
    }

    /// <summary>The nearest point, by Gauss–Newton steps t += (q − c) · c′ / |c′|² from the nearest joint.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double X, double Y) Project(double x, double y)
    {
        double t = NearestJoint(x, y);
        for (int step = 1; ; step++)
        {
            (double cx, double cy, double dx, double dy) = At(t);
            double move = ((x - cx) * dx + (y - cy) * dy) / (dx * dx + dy * dy);
            if (step == MostSteps || !(Math.Abs(move) > 1e-12))
            {
                return (cx, cy);
            }

            t = Math.Clamp(t + Math.Clamp(move, -1, 1), 0, pieces);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NearestJoint(double x, double y)
    {
        int nearest = 0;
        double least = double.PositiveInfinity;
        for (int joint = 0; joint <= pieces; joint++)
        {
            (double px, double py) = points[Order * joint];
            double squared = (px - x) * (px - x) + (py - y) * (py - y);
            if (squared < least)
            {
                least = squared;
                nearest = joint;
            }
        }

        return nearest;
    }

    /// <summary>The point c(t) and the tangent c′(t), by Lagrange's formula on offsets from the piece's first point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double X, double Y, double Dx, double Dy) At(double t)
    {
        int piece = Math.Min((int)t, pieces - 1);
        double s = Order * (t - piece);
        (double firstX, double firstY) = points[Order * piece];
        double x = 0, y = 0, dx = 0, dy = 0;
        for (int i = 1; i <= Order; i++)
        {
            double weight = 1, slope = 0, divisor = 1;
            for (int j = 0; j <= Order; j++)
            {
                if (j != i)
                {
                    slope = slope * (s - j) + weight;
                    weight *= s - j;
                    divisor *= i - j;
                }
            }

            double offsetX = (points[Order * piece + i].X - firstX) / divisor;
            double offsetY = (points[Order * piece + i].Y - firstY) / divisor;
            (x, y) = (x + weight * offsetX, y + weight * offsetY);
            (dx, dy) = (dx + slope * offsetX, dy + slope * offsetY);
        }

        return (firstX + x, firstY + y, Order * dx, Order * dy);
    }
}
