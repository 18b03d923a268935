using System.Buffers.Binary;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>How a binary file stores one number.</summary>
/// <param name="Kind">'f' for floating point, 'i' for a signed integer, or 'u' for an unsigned one.</param>
/// <param name="Size">Its bytes: 1, 2, 4 or 8.</param>
internal readonly record struct NumberType(char Kind, int Size)
{
    public bool IsInteger => Kind != 'f';

    /// <summary>Unpacks bytes that hold eight values each, the first in the highest bit.</summary>
    public static double[] SplitBits(double[] bytes, int count) =>
        [.. Enumerable.Range(0, count).Select(i => (double)(((int)bytes[i / 8] >> (7 - i % 8)) & 1))];

    public double[] Decode(ReadOnlySpan<byte> bytes, bool isBigEndian)
    {
        var values = new double[bytes.Length / Size];
        int unused = 64 - 8 * Size;
        for (int i = 0; i < values.Length; i++)
        {
            ulong bits = Bits(bytes.Slice(i * Size, Size), isBigEndian);
            values[i] = Kind switch
            {
                'f' when Size == 8 => BitConverter.UInt64BitsToDouble(bits),
                'f' => BitConverter.UInt32BitsToSingle((uint)bits),
                'i' => (long)(bits << unused) >> unused,
                _ => (double)bits,
            };
        }

        return values;
    }

    private static ulong Bits(ReadOnlySpan<byte> item, bool isBigEndian) => (item.Length, isBigEndian) switch
    {
        (8, true) => BinaryPrimitives.ReadUInt64BigEndian(item),
        (8, false) => BinaryPrimitives.ReadUInt64LittleEndian(item),
        (4, true) => BinaryPrimitives.ReadUInt32BigEndian(item),
        (4, false) => BinaryPrimitives.ReadUInt32LittleEndian(item),
        (2, true) => BinaryPrimitives.ReadUInt16BigEndian(item),
        (2, false) => BinaryPrimitives.ReadUInt16LittleEndian(item),
        _ => item[0],
    };
}
