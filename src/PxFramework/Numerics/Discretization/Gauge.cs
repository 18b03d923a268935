using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>Makes u unique on the parts that have only flux conditions, by ∫ u = 0 on each.</summary>
internal sealed class Gauge
{
    private readonly ConnectedParts parts;

    /// <summary>∫ φ over the area of the vertex's part, where that is free, and else 0.</summary>
    private readonly double[] shares;
    private readonly double[] means;
    private readonly double[] areas;

    public Gauge(Geometry geometry, ConnectedParts parts)
    {
        this.parts = parts;
        shares = new double[parts.PartOf.Length];
        means = new double[parts.Count];
        for (int i = 0; i < geometry.Corners.Length; i++)
        {
            shares[geometry.Corners[i]] += geometry.Area[i / 3] / 3;
        }

        areas = parts.Sums(shares);
        for (int v = 0; v < shares.Length; v++)
        {
            shares[v] = parts.IsFree(parts.PartOf[v]) ? shares[v] / areas[parts.PartOf[v]] : 0;
        }
    }

    /// <summary>What <see cref="Balance"/> has taken off the source f on each part.</summary>
    public double[] TakenOff { get; private set; } = [];

    /// <summary>The mean of u on each free part. The result is overwritten by the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Means(double[] u)
    {
        Array.Clear(means);
        for (int v = 0; v < u.Length; v++)
        {
            means[parts.PartOf[v]] += shares[v] * u[v];
        }

        return means;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Centre(double[] u)
    {
        Means(u);
        for (int v = 0; v < u.Length; v++)
        {
            u[v] -= means[parts.PartOf[v]];
        }
    }

    /// <summary>Takes what a free part's load does not balance off it, evenly over its area.</summary>
    public void Balance(double[] load)
    {
        double[] imbalances = parts.Sums(load);
        TakenOff = [.. imbalances.Select((imbalance, part) => parts.IsFree(part) ? imbalance / areas[part] : 0)];
        for (int v = 0; v < load.Length; v++)
        {
            load[v] -= shares[v] * imbalances[parts.PartOf[v]];
        }
    }
}
