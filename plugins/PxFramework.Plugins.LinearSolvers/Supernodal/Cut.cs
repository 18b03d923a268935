using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PxFramework.Plugins.LinearSolvers.Supernodal;

/// <summary>A straight line through a set of sites: those whose key in one direction is below a level are on its near side.</summary>
internal readonly record struct Cut(int Direction, float Level)
{
    private const int Samples = 64;

    /// <summary>Larger sets also try cuts away from the middle, which find the narrow places of a graded mesh or a domain with holes.</summary>
    private const int ThoroughSize = 2000;

    /// <summary>On a five-point grid, diagonal cuts lead to less fill, so they win ties.</summary>
    private static readonly Vector4 Handicap = new(1, 1, 1.15f, 1.15f);

    /// <summary>The cut that crosses the fewest edges for its balance, or null if none divides the sites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Cut? Best(ReadOnlySpan<Site> sites)
    {
        Cut? best = null;
        float leastCost = float.PositiveInfinity;
        foreach (float share in sites.Length < ThoroughSize ? [0.5f] : (ReadOnlySpan<float>)[0.5f, 0.38f, 0.62f])
        {
            Vector128<float> levels = Levels(sites, share).AsVector128();
            (Vector128<int> near, Vector128<int> crossing) = (default, default);
            foreach (ref readonly Site site in sites)
            {
                Vector128<int> isNear = Vector128.LessThan(site.Key.AsVector128(), levels).AsInt32();
                near -= isNear;
                crossing -= isNear & Vector128.GreaterThanOrEqual(site.Reach.AsVector128(), levels).AsInt32();
            }

            for (int direction = 0; direction < 4; direction++)
            {
                float cost = Handicap[direction] * (crossing[direction] + 0.5f) / ((near[direction] - crossing[direction] + 0.5f) * (sites.Length - near[direction]));
                if (near[direction] > 0 && cost < leastCost)
                {
                    best = new Cut(direction, levels[direction]);
                    leastCost = cost;
                }
            }
        }

        return best;
    }

    /// <summary>A level lies just past a site, so that a row of sites with equal keys stays on one side despite rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector4 Levels(ReadOnlySpan<Site> sites, float share)
    {
        // The sample whose rank is nearest to the share, in all four directions at once.
        int stride = (1 + sites.Length / (sites.Length < ThoroughSize ? Samples / 4 : Samples)) | 1;
        Vector4 levels = default;
        Vector4 leastMiss = new Vector4(float.PositiveInfinity);
        float wanted = share * ((sites.Length + stride - 1) / stride);
        for (int i = 0; i < sites.Length; i += stride)
        {
            Vector4 key = sites[i].Key, rank = default;
            for (int j = 0; j < sites.Length; j += stride)
            {
                rank += Vector4.One & Vector4.LessThan(sites[j].Key, key);
            }

            Vector4 miss = Vector4.Abs(rank - new Vector4(wanted - 0.5f)), isBetter = Vector4.LessThan(miss, leastMiss);
            levels = Vector4.ConditionalSelect(isBetter, key + 0.1f * (sites[i].Reach - key), levels);
            leastMiss = Vector4.ConditionalSelect(isBetter, miss, leastMiss);
        }

        return levels;
    }
}
