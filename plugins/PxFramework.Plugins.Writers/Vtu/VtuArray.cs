using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Writers.Vtu;

/// <summary>A DataArray whose items are made a block at a time, so that it is never whole in memory.</summary>
/// <param name="Attributes">Its type, name and components, as XML.</param>
/// <param name="Count">The number of items.</param>
/// <param name="ItemBytes">The size of an item.</param>
/// <param name="Fill">Fills bytes with the items from an index on. Several threads may call it at once.</param>
internal sealed record VtuArray(string Attributes, int Count, int ItemBytes, Action<int, Span<byte>> Fill)
{
    public const int BlockItems = 3 << 12;

    public int BlockCount => (Count + BlockItems - 1) / BlockItems;

    public int BlockBytes => BlockItems * ItemBytes;

    public long Bytes => (long)Count * ItemBytes;

    public static VtuArray Of<T>(string type, string name, int count, Func<int, T> item, int components = 1)
        where T : unmanaged
    {
        string shape = components == 1 ? "" : FormattableString.Invariant($" NumberOfComponents=\"{components}\"");
        return new VtuArray($"type=\"{type}\" Name=\"{name}\"{shape}", count, Unsafe.SizeOf<T>(), (first, bytes) =>
        {
            Span<T> items = MemoryMarshal.Cast<byte, T>(bytes);
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = item(first + i);
            }
        });
    }

    /// <summary>Field data belongs to no points or cells, so it states its own length.</summary>
    public VtuArray AsFieldData() =>
        this with { Attributes = FormattableString.Invariant($"{Attributes} NumberOfTuples=\"{Count}\"") };

    /// <summary>Makes a block at the start of a buffer, and returns that part of it.</summary>
    public Span<byte> Block(int block, Span<byte> buffer)
    {
        int first = block * BlockItems;
        Span<byte> bytes = buffer[..(Math.Min(BlockItems, Count - first) * ItemBytes)];
        Fill(first, bytes);
        return bytes;
    }
}
