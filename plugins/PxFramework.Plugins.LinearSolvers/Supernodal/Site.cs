using System.Numerics;
using System.Runtime.CompilerServices;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>
/// An unknown's position along four directions, and how far along each its neighbours reach. A cut passes
/// between it and a neighbour if Key &lt; cut ≤ Reach, so cuts can be judged without looking at the graph.
/// </summary>
internal struct Site
{
    public Vector4 Key;
    public Vector4 Reach;
    public int Unknown;
}

/// <summary>Maps unknowns to keys: x, y and the two diagonals, measured in edge lengths, so that a grid's own diagonals are among them.</summary>
internal readonly struct Frame
{
    private const int SampledSites = 256;

    private readonly double originX, originY, scaleX, scaleY;

    public Frame(LinearSystem system, ReadOnlySpan<Site> sites)
    {
        (originX, originY) = (system.X[sites[0].Unknown], system.Y[sites[0].Unknown]);
        double sumX = 0;
        double sumY = 0;
        int countX = 0;
        int countY = 0;
        for (int i = 0; i < sites.Length; i += 1 + sites.Length / SampledSites)
        {
            int unknown = sites[i].Unknown;
            foreach (int neighbour in system.Columns[system.RowStarts[unknown]..system.RowStarts[unknown + 1]])
            {
                double dx = Math.Abs(system.X[neighbour] - system.X[unknown]), dy = Math.Abs(system.Y[neighbour] - system.Y[unknown]);
                sumX = sumX + dx;
                sumY = sumY + dy;
                countX = countX + (dx > 0 ? 1 : 0);
                countY = countY + (dy > 0 ? 1 : 0);
            }
        }

        (scaleX, scaleY) = (sumX > 0 ? countX / sumX : 1, sumY > 0 ? countY / sumY : 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Locate(LinearSystem system, Span<Site> sites)
    {
        ReadOnlySpan<int> starts = system.RowStarts, columns = system.Columns;
        foreach (ref Site site in sites)
        {
            site.Key = site.Reach = KeyOf(system, site.Unknown);
            for (int k = starts[site.Unknown]; k < starts[site.Unknown + 1]; k++)
            {
                site.Reach = Vector4.MaxNative(site.Reach, KeyOf(system, columns[k]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector4 KeyOf(LinearSystem system, int unknown)
    {
        float x = (float)((system.X[unknown] - originX) * scaleX), y = (float)((system.Y[unknown] - originY) * scaleY);
        return new Vector4(x + y, x - y, x, y);
    }
}
