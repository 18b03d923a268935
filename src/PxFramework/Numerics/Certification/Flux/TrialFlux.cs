using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Certification.Flux;

/// <summary>
/// A lowest-order Raviart–Thomas flux, τ = σ + δ + outflow · (x − barycentre) / (2 area) on each triangle. Its normal
/// part is
/// constant on each side.
/// </summary>
internal sealed class TrialFlux(Geometry geometry, double[] sigmaX, double[] sigmaY)
{
    public double[] SigmaX => sigmaX;

    public double[] SigmaY => sigmaY;

    public double[] DeltaX { get; } = new double[geometry.Count];

    public double[] DeltaY { get; } = new double[geometry.Count];

    /// <summary>∫ div τ.</summary>
    public double[] Outflow { get; } = new double[geometry.Count];

    /// <summary>The outflow beyond ∫ (c u − f). In the end, only a triangle with a reaction can have any.</summary>
    public double[] Slack { get; } = new double[geometry.Count];

    /// <summary>
    /// The δ of a unit of flux that circles a corner: in through the side before it, and out through its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double X, double Y) Curl(int corner)
    {
        (double x, double y) = geometry.BasisGradient(corner / 3, corner % 3);
        return (-y, x);
    }

    /// <summary>The δ of a unit of flux out through a side: (its midpoint − the barycentre) / area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double X, double Y) Arm(int side)
    {
        (double x1, double y1) = Curl(side);
        (double x2, double y2) = Curl(Sides.Next(side));
        return ((x1 - x2) / 3, (y1 - y2) / 3);
    }

    /// <summary>What σ alone sends out through a side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SigmaThrough(int side)
    {
        int t = side / 3;
        (double x, double y) = geometry.BasisGradient(t, Sides.Previous(side) % 3);
        return -2 * geometry.Area[t] * (sigmaX[t] * x + sigmaY[t] * y);
    }

    /// <summary>
    /// Sends more flux out through a side. The caller adds it to the outflow, unless it will flow in again.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Send(int side, double amount)
    {
        int t = side / 3;
        (double x, double y) = Arm(side);
        DeltaX[t] += amount * x;
        DeltaY[t] += amount * y;
        Slack[t] += amount;
    }

    public (double X, double Y) Mean(int t) => (sigmaX[t] + DeltaX[t], sigmaY[t] + DeltaY[t]);

    /// <summary>τ at the point with weights s and t on corners 1 and 2.</summary>
    public (double X, double Y) At(int triangle, double s, double t)
    {
        (double x, double y) = Mean(triangle);
        (double x1, double y1) = Curl(3 * triangle + 1);
        (double x2, double y2) = Curl(3 * triangle + 2);
        (double first, double second) = (Outflow[triangle] * (t - 1.0 / 3), Outflow[triangle] * (1.0 / 3 - s));
        return (x + first * x1 + second * x2, y + first * y1 + second * y2);
    }

    /// <summary>Makes this from + share · (to − from).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Blend(TrialFlux from, TrialFlux to, double share)
    {
        foreach (Func<TrialFlux, double[]> part in (Func<TrialFlux, double[]>[])[f => f.DeltaX, f => f.DeltaY, f =>
            f.Outflow, f => f.Slack])
        {
            (double[] start, double[] end, double[] target) = (part(from), part(to), part(this));
            for (int t = 0; t < target.Length; t++)
            {
                target[t] = start[t] + share * (end[t] - start[t]);
            }
        }
    }

    /// <summary>Makes τ zero, with every load as slack that has yet to be drained.</summary>
    public void Empty()
    {
        for (int t = 0; t < Outflow.Length; t++)
        {
            DeltaX[t] = -sigmaX[t];
            DeltaY[t] = -sigmaY[t];
            Outflow[t] -= Slack[t];
            Slack[t] = -Outflow[t];
        }
    }

    public TrialFlux Copy()
    {
        var copy = new TrialFlux(geometry, sigmaX, sigmaY);
        copy.Blend(this, this, 0);
        return copy;
    }
}
