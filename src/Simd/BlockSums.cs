namespace PxFramework.Simd;

/// <summary>Sums over all triangles, kept per block and added in order, so that they do not depend on the thread count.</summary>
internal sealed class BlockSums(int triangles, int width)
{
    private readonly double[] sums = new double[Lanes.BlockCount(triangles) * width];

    public Span<double> Of(int block) => sums.AsSpan(block * width, width);

    /// <summary>Clears the sums, and lets <paramref name="addBlock"/> fill them.</summary>
    public void Collect(RunContext run, Action<int> addBlock)
    {
        Array.Clear(sums);
        run.For(sums.Length / width, addBlock);
    }

    public double Total(int index)
    {
        double total = 0;
        for (int i = index; i < sums.Length; i += width)
        {
            total += sums[i];
        }

        return total;
    }
}
