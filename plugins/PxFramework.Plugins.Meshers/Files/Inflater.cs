using System.IO.Compression;
using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>Unpacks zlib data.</summary>
internal static class Inflater
{
    /// <summary>
    /// Appends at most <paramref name="most"/> bytes, and returns how many. The output grows with the data, so that
    /// a false size allocates nothing.
    /// </summary>
    public static int Append(ReadOnlyMemory<byte> packed, int most, MemoryStream output, string place)
    {
        using MemoryStream input = AsStream(packed);
        using var stream = new ZLibStream(input, CompressionMode.Decompress);
        Span<byte> buffer = stackalloc byte[1 << 14];
        int total = 0;
        try
        {
            while (total < most && stream.Read(buffer[..Math.Min(buffer.Length, most - total)]) is > 0 and var count)
            {
                output.Write(buffer[..count]);
                total += count;
            }
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw new InputException(
                $"{place}: the compressed data is damaged; copy the file as binary, or export it again.", exception);
        }

        return total;
    }

    public static MemoryStream AsStream(ReadOnlyMemory<byte> content)
    {
        ArraySegment<byte> bytes = MemoryMarshal.TryGetArray(content, out var segment) ? segment : content.ToArray();
        return new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count, writable: false);
    }
}
