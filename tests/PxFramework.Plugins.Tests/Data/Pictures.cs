using System.IO.Compression;

namespace PxFramework.Plugins.Tests.Data;

/// <summary>Writes small images byte by byte.</summary>
internal static class Pictures
{
    /// <summary>Each row starts with its filter. Chunks have no checksums.</summary>
    public static byte[] Png(int width, int height, int depth, int type, byte[] rows, bool interlaced = false, byte[] chunks = null)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.NoCompression))
        {
            zlib.Write(rows);
        }

        byte[] header = [.. BigEndian(width), .. BigEndian(height), (byte)depth, (byte)type, 0, 0, (byte)(interlaced ? 1 : 0)];
        return
        [
            0x89, .. "PNG\r\n\x1a\n"u8, .. Chunk("IHDR"u8, header), .. chunks
                ?? [], .. Chunk("IDAT"u8, packed.ToArray()), .. Chunk("IEND"u8),
        ];
    }

    public static byte[] Chunk(ReadOnlySpan<byte> name, params byte[] content) =>
        [.. BigEndian(content.Length), .. name, .. content, 0, 0, 0, 0];

    /// <summary>2 × 2 pixels: black and white below, red and blue above.</summary>
    public static byte[] Bmp() =>
    [
        .. "BM"u8, .. new[] { 70, 0, 54, 40, 2, 2, 1 | (24 << 16), 0, 16, 0, 0, 0, 0 }.SelectMany(BitConverter.GetBytes),
        0, 0, 0, 255, 255, 255, 0, 0, 0, 0, 255, 255, 0, 0, 0, 0,
    ];

    public static string Pgm(int width, int height, int white, Func<int, int, int> grey) =>
        $"P2\n# a test\n{width} {height}\n{white}\n"
        + string.Join(' ', Enumerable.Range(0, width * height).Select(i => grey(i % width, height - 1 - i / width)));

    private static IEnumerable<byte> BigEndian(int value) => Enumerable.Reverse(BitConverter.GetBytes(value));
}
