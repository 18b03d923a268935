using System.IO.Compression;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace PxFramework.Plugins.Writers.Vtu;

/// <summary>
/// Appends the arrays to the XML as raw zlib blocks. The blocks have a fixed size, so the file does not depend on the
/// thread count. Sizes and offsets come before the data that they describe, so the stream must be able to seek.
/// </summary>
internal sealed class ZlibEncoding(Stream stream, RunContext run)
{
    private const int BlocksAtOnce = 32;

    /// <summary>The room for an offset and its closing quote.</summary>
    private const int OffsetWidth = 20;

    private readonly Dictionary<VtuArray, long> offsets = [];
    private readonly Packer[] packers = [.. Enumerable.Range(0, BlocksAtOnce).Select(_ => new Packer())];

    public void Write(VtuGrid grid)
    {
        WriteXml(grid);
        stream.Write("<AppendedData encoding=\"raw\">\n_"u8);
        long start = stream.Position;

        // meshio finds each array by the first element with its offset, and renumbers that. Last to first, it cannot err.
        foreach (VtuArray array in grid.Arrays.Reverse())
        {
            offsets[array] = stream.Position - start;
            Append(array);
        }

        VtuGrid.WriteLine(stream, "\n</AppendedData>\n</VTKFile>");
        stream.Position = 0;
        WriteXml(grid);
    }

    private void WriteXml(VtuGrid grid) => grid.Write(stream, " compressor=\"vtkZLibDataCompressor\"", array =>
    {
        string offset = Invariant($"{offsets.GetValueOrDefault(array)}\"").PadRight(OffsetWidth);
        VtuGrid.WriteLine(stream, $"<DataArray {array.Attributes} format=\"appended\" offset=\"{offset}/>");
    });

    private void Append(VtuArray array)
    {
        // The header: the number of blocks, the plain size of a block and of a short last one, and each packed size.
        long[] header = [array.BlockCount, array.BlockBytes, array.Bytes % array.BlockBytes, .. new long[array.BlockCount]];
        long start = stream.Position;
        stream.Write(MemoryMarshal.AsBytes(header.AsSpan()));
        for (int first = 0; first < array.BlockCount; first += BlocksAtOnce)
        {
            int count = Math.Min(BlocksAtOnce, array.BlockCount - first);
            run.For(count, i => packers[i].Pack(array, first + i));
            for (int i = 0; i < count; i++)
            {
                header[3 + first + i] = packers[i].Packed.Length;
                packers[i].Packed.WriteTo(stream);
            }
        }

        stream.Position = start;
        stream.Write(MemoryMarshal.AsBytes(header.AsSpan()));
        stream.Seek(0, SeekOrigin.End);
    }

    /// <summary>The buffers of one block, which the next batch uses again.</summary>
    private sealed class Packer
    {
        private byte[] plain = [];

        public MemoryStream Packed { get; } = new();

        public void Pack(VtuArray array, int block)
        {
            if (plain.Length < array.BlockBytes)
            {
                plain = new byte[array.BlockBytes];
            }

            Packed.SetLength(0);
            using var zlib = new ZLibStream(Packed, CompressionLevel.Fastest, leaveOpen: true);
            zlib.Write(array.Block(block, plain));
        }
    }
}
