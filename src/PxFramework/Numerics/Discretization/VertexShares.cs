using PxFramework.Simd;

namespace PxFramework.Discretization;

/// <summary>
/// Lets threads add from triangles to vertices at once. Each has a range of vertices, and visits the blocks of
/// triangles that
/// touch it, in order. So every sum has the terms and the order that it has on one thread.
/// </summary>
internal sealed class VertexShares
{
    /// <summary>A smaller share costs more to hand out than it saves.</summary>
    private const int LeastShare = 4000;

    private readonly int vertices;
    private readonly (int Least, int Greatest)[] reach;

    public VertexShares(int[] corners, int vertices, int threads)
    {
        this.vertices = vertices;
        Count = Math.Clamp(vertices / LeastShare, 1, threads);
        reach = new (int, int)[Lanes.BlockCount(corners.Length / 3)];
        for (int block = 0; block < reach.Length; block++)
        {
            (int least, int greatest) = Count == 1 ? (0, vertices) : (vertices, 0);
            for (int i = 3 * block * Lanes.BlockSize; Count > 1
                && i < Math.Min(corners.Length, 3 * (block + 1) * Lanes.BlockSize); i++)
            {
                least = Math.Min(least, corners[i]);
                greatest = Math.Max(greatest, corners[i]);
            }

            reach[block] = (least, greatest);
        }
    }

    public int Count { get; }

    public int BlockCount => reach.Length;

    public (int Start, int End) Vertices(int share) =>
        ((int)((long)vertices * share / Count), (int)((long)vertices * (share + 1) / Count));

    public bool Touches(int block, int start, int end) => reach[block].Least < end && reach[block].Greatest >= start;
}
