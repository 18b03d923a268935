namespace PxFramework.Plugins.Meshers.Files;

/// <summary>
/// Finds the arrays whose chunks PureHDF 2.2.0 mixes up. HDF5's 1.10 format numbers chunks over an array's largest shape,
/// with an unlimited dimension first. PureHDF numbers them over its present shape.
/// </summary>
internal static class Hdf5Chunks
{
    private const ulong Unlimited = ulong.MaxValue;

    private static ReadOnlySpan<byte> Signature => [0x89, (byte)'H', (byte)'D', (byte)'F', 13, 10, 26, 10];

    /// <summary>
    /// PureHDF does not say how an array's chunks are indexed. The 1.10 format shows in the superblock's version, or, where
    /// it was added to an older file, in the header of a fixed or an extensible array.
    /// </summary>
    public static bool AreNumbered(ReadOnlySpan<byte> file) =>
        file[file.IndexOf(Signature) + Signature.Length] >= 3
        || file.IndexOf("FAHD\0"u8) >= 0
        || file.IndexOf("EAHD\0"u8) >= 0;

    /// <summary>With several unlimited dimensions, chunks are found by their coordinates, and have no numbers.</summary>
    public static bool NumberingsDiffer(ulong[] shape, ulong[] largest, double[] chunk)
    {
        if (largest.Length != shape.Length || largest.Count(length => length == Unlimited) > 1)
        {
            return false;
        }

        double Stride(int axis, ulong[] lengths) => Enumerable.Range(0, shape.Length).Skip(axis + 1)
            .Aggregate(1.0, (product, other) => product * Math.Ceiling(lengths[other] / chunk[other]));

        return largest.Skip(1).Contains(Unlimited) || Enumerable.Range(0, shape.Length)
            .Any(axis => shape[axis] > chunk[axis] && Stride(axis, shape) != Stride(axis, largest));
    }
}
