using System.Buffers.Binary;
using System.IO.Compression;

namespace PxFramework.Plugins.Writers;

/// <summary>Encodes grey pixels of 8 or 16 bits, given row by row from the top.</summary>
internal static class GreyPng
{
    private static readonly uint[] CrcOfByte = [.. Enumerable.Range(0, 256).Select(value =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320)))];

    public static void Write(Stream stream, ushort[] pixels, int width, int bits)
    {
        stream.Write([0x89, .. "PNG\r\n\x1a\n"u8]);
        Chunk(stream,
            [.. "IHDR"u8, .. BigEndian((uint)width), .. BigEndian((uint)(pixels.Length / width)), (byte)bits, 0, 0, 0, 0]);
        Chunk(stream, [.. "IDAT"u8, .. Compress(pixels, width, bits / 8)]);
        Chunk(stream, "IEND"u8);
    }

    private static byte[] Compress(ushort[] pixels, int width, int bytesPerPixel)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.Optimal))
        {
            // A row starts with its filter, here 0 for none. The high byte of a pixel comes first.
            var row = new byte[1 + width * bytesPerPixel];
            for (int first = 0; first < pixels.Length; first += width)
            {
                for (int i = 0; i < width; i++)
                {
                    row[1 + i * bytesPerPixel] = (byte)(pixels[first + i] >> 8);
                    row[(i + 1) * bytesPerPixel] = (byte)pixels[first + i];
                }

                zlib.Write(row);
            }
        }

        return compressed.ToArray();
    }

    private static void Chunk(Stream stream, ReadOnlySpan<byte> nameAndContent)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in nameAndContent)
        {
            crc = CrcOfByte[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        stream.Write(BigEndian((uint)nameAndContent.Length - 4));
        stream.Write(nameAndContent);
        stream.Write(BigEndian(~crc));
    }

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
