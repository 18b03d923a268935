using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>Orders in which things that are near in the plane are near in memory.</summary>
internal static class Locality
{
    /// <summary>The vertex arrays of a smaller mesh fit in a core's own cache, in any order.</summary>
    private const int LargeMesh = 30_000;

    /// <summary>A value is at hand if one of the last few corners was within two cache lines of it.</summary>
    private const int Recent = 48, Near = 16;

    private const int Samples = 2000, DigitBits = 11;

    /// <summary>Whether more than one corner in eight is not at hand. On a grid hardly any is.</summary>
    public static bool IsScattered(Mesh mesh)
    {
        if (mesh.TriangleCount < LargeMesh)
        {
            return false;
        }

        int[] corners = mesh.Corners;
        int misses = 0;
        for (int sample = 0; sample < Samples; sample++)
        {
            int i = Recent + (int)(sample * 0.6180339887498949 % 1 * (corners.Length - Recent));
            misses += corners.AsSpan(i - Recent, Recent).ContainsAnyInRange(corners[i] - Near, corners[i] + Near) ? 0 : 1;
        }

        return 8 * misses > Samples;
    }

    /// <summary>The points along a Z-shaped curve through their bounding square, by a radix sort.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] MortonOrder(double[] x, double[] y)
    {
        var across = Simd.Extremes.Of(x);
        var up = Simd.Extremes.Of(y);
        double scale = ushort.MaxValue / Math.Max(across.Greatest - across.Least, up.Greatest - up.Least);
        ulong[] keys = GC.AllocateUninitializedArray<ulong>(x.Length);
        ulong[] spare = GC.AllocateUninitializedArray<ulong>(x.Length);
        for (int i = 0; i < keys.Length; i++)
        {
            uint key = Spread((x[i] - across.Least) * scale) | (Spread((y[i] - up.Least) * scale) << 1);
            keys[i] = ((ulong)key << 32) | (uint)i;
        }

        for (int shift = 32; shift < 64; shift += DigitBits)
        {
            SortByDigit(keys, shift, spare);
            (keys, spare) = (spare, keys);
        }

        int[] order = GC.AllocateUninitializedArray<int>(keys.Length);
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = (int)keys[i];
        }

        return order;
    }

    /// <summary>The triangles with their vertices renumbered, by their least vertex; and the old number of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int[] Corners, int[] Order) SortTriangles(int[] corners, int[] places)
    {
        var starts = new int[places.Length + 1];
        int[] least = GC.AllocateUninitializedArray<int>(corners.Length / 3);
        for (int t = 0; t < least.Length; t++)
        {
            least[t] = Math.Min(places[corners[3 * t]], Math.Min(places[corners[3 * t + 1]], places[corners[3 * t + 2]]));
            starts[least[t] + 1]++;
        }

        Accumulate(starts);
        int[] order = GC.AllocateUninitializedArray<int>(least.Length);
        int[] sorted = GC.AllocateUninitializedArray<int>(corners.Length);
        for (int t = 0; t < least.Length; t++)
        {
            int place = starts[least[t]]++;
            order[place] = t;
            for (int corner = 0; corner < 3; corner++)
            {
                sorted[3 * place + corner] = places[corners[3 * t + corner]];
            }
        }

        return (sorted, order);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortByDigit(ulong[] keys, int shift, ulong[] sorted)
    {
        const int Mask = (1 << DigitBits) - 1;
        var starts = new int[Mask + 2];
        foreach (ulong key in keys)
        {
            starts[((int)(key >> shift) & Mask) + 1]++;
        }

        Accumulate(starts);
        foreach (ulong key in keys)
        {
            sorted[starts[(int)(key >> shift) & Mask]++] = key;
        }
    }

    private static void Accumulate(int[] counts)
    {
        for (int i = 1; i < counts.Length; i++)
        {
            counts[i] += counts[i - 1];
        }
    }

    /// <summary>Puts a zero between the bits of a 16-bit number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Spread(double coordinate)
    {
        uint bits = (uint)coordinate;
        bits = (bits | (bits << 8)) & 0x00FF00FF;
        bits = (bits | (bits << 4)) & 0x0F0F0F0F;
        bits = (bits | (bits << 2)) & 0x33333333;
        return (bits | (bits << 1)) & 0x55555555;
    }
}
