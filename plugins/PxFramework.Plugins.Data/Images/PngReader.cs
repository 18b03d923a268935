using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using PxFramework.Tables;

namespace PxFramework.Plugins.Data.Images;

/// <summary>
/// PNG of every colour type and depth. StbImageSharp's managed calls keep only 8 bits, and inflate however much the file
/// holds; this reader inflates only the rows that the header announces.
/// </summary>
internal sealed class PngReader(Scanner file)
{
    private const int Grey = 0, Colour = 2, Indexed = 3, GreyAlpha = 4, ColourAlpha = 6;

    /// <summary>The first pixel and the strides of each pass of an interlaced image.</summary>
    private static readonly (int X, int Y, int Across, int Down)[] Passes =
        [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)];

    private byte[] palette = [];
    private byte[] transparent = [];
    private int depth;
    private int type;
    private int channels;

    public GreyImage Read()
    {
        file.Bytes(8, "the signature");
        ReadOnlySpan<byte> header = Chunk(out string name);
        if (name != "IHDR" || header is not [_, _, _, _, _, _, _, _, _, _, 0, 0, 0 or 1])
        {
            throw Damaged("its header is not valid");
        }

        depth = header[8];
        type = header[9];
        channels = (type, depth) switch
        {
            (Grey or Indexed, 1 or 2 or 4 or 8) or (Grey, 16) => 1,
            (GreyAlpha, 8 or 16) => 2,
            (Colour, 8 or 16) => 3,
            (ColourAlpha, 8 or 16) => 4,
            _ => throw Damaged("its colour type and depth do not go together"),
        };
        var image = new GreyImage(
            file.Name, BinaryPrimitives.ReadUInt32BigEndian(header), BinaryPrimitives.ReadUInt32BigEndian(header[4..]));
        using var rows = new ZLibStream(ReadChunks(), CompressionMode.Decompress);
        try
        {
            foreach ((int X, int Y, int Across, int Down) pass in header[12] == 1 ? Passes : [(0, 0, 1, 1)])
            {
                ReadPass(rows, image, pass);
            }

            // Reading on to the end makes zlib compare its checksum.
            return rows.ReadByte() < 0 ? image : throw Damaged("it has more pixels than its header says");
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw Damaged("its pixels cannot be decompressed");
        }
    }

    private static int Paeth(int left, int above, int diagonal)
    {
        int toLeft = Math.Abs(above - diagonal), toAbove = Math.Abs(left - diagonal);
        int toDiagonal = Math.Abs(left + above - 2 * diagonal);
        return toLeft <= toAbove && toLeft <= toDiagonal ? left : toAbove <= toDiagonal ? above : diagonal;
    }

    private InputException Damaged(string reason) => new($"{file.Name} is a damaged PNG: {reason}; save it again.");

    private ReadOnlySpan<byte> Chunk(out string name)
    {
        int length = file.Count(BinaryPrimitives.ReadUInt32BigEndian(file.Bytes(4, "a chunk")), "bytes");
        name = Encoding.Latin1.GetString(file.Bytes(4, "a chunk"));
        return file.Bytes(length + 4, "a chunk")[..length];
    }

    /// <summary>Keeps the palette and its transparency, and returns the compressed rows.</summary>
    private MemoryStream ReadChunks()
    {
        var compressed = new MemoryStream();
        for (ReadOnlySpan<byte> content = Chunk(out string name); name != "IEND"; content = Chunk(out name))
        {
            palette = name == "PLTE" ? content.ToArray() : palette;
            transparent = name == "tRNS" ? content.ToArray() : transparent;
            compressed.Write(name == "IDAT" ? content : []);
        }

        compressed.Position = 0;
        return compressed;
    }

    private void ReadPass(Stream rows, GreyImage image, (int X, int Y, int Across, int Down) pass)
    {
        int count = (image.Width - pass.X + pass.Across - 1) / pass.Across;
        var row = new byte[((long)count * channels * depth + 7) / 8];
        var above = new byte[row.Length];
        int white = type == Indexed ? 255 : (1 << depth) - 1;
        for (int y = pass.Y; y < image.Height && count > 0; y += pass.Down)
        {
            int filter = rows.ReadByte();
            rows.ReadExactly(row);
            Unfilter(filter, row, above);
            for (int i = 0; i < count; i++)
            {
                image.Set(pass.X + i * pass.Across, y, Pixel(row, i * channels, white), white);
            }

            (row, above) = (above, row);
        }
    }

    private void Unfilter(int filter, byte[] row, byte[] above)
    {
        int stride = Math.Max(1, channels * depth / 8);
        for (int i = 0; i < row.Length; i++)
        {
            int left = i < stride ? 0 : row[i - stride];
            row[i] += (byte)(filter switch
            {
                0 => 0,
                1 => left,
                2 => above[i],
                3 => (left + above[i]) / 2,
                4 => Paeth(left, above[i], i < stride ? 0 : above[i - stride]),
                _ => throw Damaged("a row has an unknown filter"),
            });
        }
    }

    private (int Red, int Green, int Blue, int Alpha) Pixel(byte[] row, int at, int white)
    {
        int first = Sample(row, at);
        if (type == Indexed)
        {
            return 3 * first + 2 < palette.Length
                ? (palette[3 * first], palette[3 * first + 1], palette[3 * first + 2],
                    first < transparent.Length ? transparent[first] : white)
                : throw Damaged("a pixel's colour is not in its palette");
        }

        // Without a channel for it, one colour may stand for transparent.
        bool isKey = transparent.Length == 2 * channels;
        for (int channel = 0; channel < channels && isKey; channel++)
        {
            isKey = Sample(row, at + channel) == BinaryPrimitives.ReadUInt16BigEndian(transparent.AsSpan(2 * channel));
        }

        int alpha = type is GreyAlpha or ColourAlpha ? Sample(row, at + channels - 1) : isKey ? 0 : white;
        return channels < 3 ? (first, first, first, alpha) : (first, Sample(row, at + 1), Sample(row, at + 2), alpha);
    }

    private int Sample(byte[] row, int index) => depth == 16
        ? BinaryPrimitives.ReadUInt16BigEndian(row.AsSpan(2 * index))
        : (row[index * depth / 8] >> (8 - depth - index * depth % 8)) & ((1 << depth) - 1);
}
