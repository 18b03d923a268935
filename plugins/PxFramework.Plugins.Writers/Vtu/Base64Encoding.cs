using System.Buffers.Text;
using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Writers.Vtu;

/// <summary>Puts each array inside its element, in base64, so that the file is plain XML.</summary>
internal static class Base64Encoding
{
    public static void Write(VtuGrid grid, Stream stream)
    {
        grid.Write(stream, "", array => Write(array, stream));
        VtuGrid.WriteLine(stream, "</VTKFile>");
    }

    private static void Write(VtuArray array, Stream stream)
    {
        VtuGrid.WriteLine(stream, $"<DataArray {array.Attributes} format=\"binary\">");
        var bytes = new byte[sizeof(long) + array.BlockBytes];
        var text = new byte[Base64.GetMaxEncodedToUtf8Length(bytes.Length)];
        MemoryMarshal.Write(bytes, array.Bytes);
        var block = new byte[array.BlockBytes];
        for (int next = 0, filled = sizeof(long); next < array.BlockCount; next++)
        {
            Span<byte> items = array.Block(next, block);
            items.CopyTo(bytes.AsSpan(filled));
            filled += items.Length;
            bool isLast = next == array.BlockCount - 1;
            Base64.EncodeToUtf8(bytes.AsSpan(0, filled), text, out int consumed, out int written, isLast);
            stream.Write(text, 0, written);
            bytes.AsSpan(consumed..filled).CopyTo(bytes);
            filled -= consumed;
        }

        VtuGrid.WriteLine(stream, "\n</DataArray>");
    }
}
