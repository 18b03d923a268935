using System.Buffers.Binary;
using System.Text;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Gmsh;

/// <summary>The int, size_t and double of Gmsh's reference manual, from a text file or a binary one of either byte order.</summary>
internal sealed class GmshStream
{
    private readonly bool isBigEndian;
    private readonly long sizeBytes;

    /// <summary>Reads the body of $MeshFormat.</summary>
    public GmshStream(Scanner file)
    {
        File = file;
        Version = file.Number("the version");
        if (Version is not ((>= 2 and < 3) or 4 or 4.1))
        {
            throw file.Error(FormattableString.Invariant($"MSH version {Version} is not supported; export version 4.1 or 2.2"));
        }

        (file.IsBinary, sizeBytes) = (file.Whole("the file type") != 0, file.Whole("the data size"));
        if (file.IsBinary)
        {
            BeginData();
            isBigEndian = file.Bytes(4, "the byte order") switch
            {
                [1, 0, 0, 0] when sizeBytes is 4 or 8 => false,
                [0, 0, 0, 1] when sizeBytes is 4 or 8 => true,
                _ => throw file.Error("the binary header is damaged; copy the file as binary, or export it again"),
            };
        }
    }

    public Scanner File { get; }

    public double Version { get; }

    /// <summary>Binary data starts after exactly one line end.</summary>
    public void BeginData()
    {
        if (File.IsBinary)
        {
            File.Bytes(File.Rest.IndexOf((byte)'\n') + 1, "data");
        }
    }

    public int Int(string wanted) => !File.IsBinary ? File.Label(File.Whole(wanted))
        : isBigEndian ? BinaryPrimitives.ReadInt32BigEndian(File.Bytes(4, wanted)) : BinaryPrimitives.ReadInt32LittleEndian(File.Bytes(4, wanted));

    public long Size(string wanted) => !File.IsBinary ? File.Whole(wanted) : sizeBytes == 4 ? (uint)Int(wanted) : Eight(wanted);

    /// <summary>The tag of a node or an element, which is an int before version 4.1.</summary>
    public long Tag(string wanted) => Version == 4.1 || !File.IsBinary ? Size(wanted) : Int(wanted);

    public int Count(string items) => File.Count(Size($"the number of {items}"), items);

    public double Double(string wanted) => File.IsBinary ? BitConverter.Int64BitsToDouble(Eight(wanted)) : File.Number(wanted);

    /// <summary>Passes over numbers that px has no use for, such as bounding boxes, which may be infinite.</summary>
    public void SkipDoubles(int count)
    {
        for (int i = 0; i < count; i++)
        {
            if ((File.IsBinary ? File.Bytes(8, "a number") : File.Word()).IsEmpty)
            {
                throw File.Truncated("a number");
            }
        }
    }

    public void ExpectEnd(string section)
    {
        ReadOnlySpan<byte> word = File.Word();
        if (!Ascii.EqualsIgnoreCase(word, $"$End{section}"))
        {
            throw File.Unexpected(word, $"$End{section}");
        }
    }

    private long Eight(string wanted) =>
        isBigEndian ? BinaryPrimitives.ReadInt64BigEndian(File.Bytes(8, wanted)) : BinaryPrimitives.ReadInt64LittleEndian(File.Bytes(8, wanted));
}
