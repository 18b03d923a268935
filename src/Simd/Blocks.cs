namespace PxFramework.Simd;

/// <summary>Passes over all triangles, a block at a time on the run's threads.</summary>
internal static class Blocks
{
    /// <summary>
    /// Prepares a pass that gives <paramref name="body"/> the start and end of each block. Running it allocates
    /// nothing.
    /// </summary>
    public static Action Pass(RunContext run, int count, Action<int, int> body)
    {
        Action<int> runBlock = block => body(block * Lanes.BlockSize, Math.Min(count, (block + 1) * Lanes.BlockSize));
        return () => run.For(Lanes.BlockCount(count), runBlock);
    }
}
