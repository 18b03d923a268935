using System.Text;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Matlab;

/// <summary>The variables of a level 5 MAT-file, which MATLAB writes with -v6 and, compressed, with -v7.</summary>
internal sealed class Level5File(Scanner file, bool isBigEndian, MeshContext context)
{
    private const int MatrixType = 14;
    private const int CompressedType = 15;
    private const int TagBytes = 8;
    private const uint ComplexFlag = 0x800;

    /// <summary>The class of strings, tables and other objects, which have a name but no shape.</summary>
    private const uint OpaqueClass = 17;

    /// <summary>Enough of a matrix to hold its class, its shape and its name.</summary>
    private const int HeadBytes = 4096;

    private readonly Allowance allowance = new();

    /// <summary>Only the head of each is unpacked, so a large workspace costs little.</summary>
    public Dictionary<string, MatVariable> Variables()
    {
        var variables = new Dictionary<string, MatVariable>();
        while (file.Rest.Length >= TagBytes)
        {
            string place = file.Place(file.Position);
            double[] tag = Words(file.Bytes(TagBytes, "a tag"));
            ReadOnlyMemory<byte> body = file.RestAsMemory[..file.Count((long)tag[1], "bytes")];
            file.Position += body.Length;
            ReadOnlyMemory<byte> Start(int length) => tag[0] switch
            {
                MatrixType => body,
                CompressedType => Inflate(body, length, place),
                _ => throw Damaged(place),
            };

            if (ReadHead(Start(HeadBytes), place) is not var (name, fault, shape, length))
            {
                continue;
            }

            variables[name] = fault is not null ? MatVariable.Unreadable(file.Name, name, fault) : new MatVariable(() =>
            {
                Matrix.CheckSize(shape[0], shape[1], file.Name, context);
                int count = allowance.Take(shape[0] * shape[1], place);
                double[] values = ReadValues(Start(length + TagBytes + sizeof(double) * count)[length..], count, place);
                return new Matrix($"{file.Name}, variable {name}", count == 0 ? 0 : (int)shape[0], values);
            });
        }

        return variables;
    }

    private static InputException Damaged(string place) =>
        new($"{place}: the variable here is damaged; copy the file as binary, or save it again.");

    private static ReadOnlyMemory<byte> Inflate(ReadOnlyMemory<byte> packed, int length, string place)
    {
        using var plain = new MemoryStream();
        int total = Inflater.Append(packed, TagBytes + length, plain, place);
        return total >= TagBytes ? plain.GetBuffer().AsMemory(TagBytes..total) : throw Damaged(place);
    }

    /// <summary>The lowest byte of the flags is the class, and classes 6 to 15 are numeric.</summary>
    private static string? FaultOf(uint flags, int dimensions) => (flags & byte.MaxValue) switch
    {
        1 => MatVariable.OfClass("cell"),
        2 => MatVariable.OfClass("struct"),
        4 => MatVariable.OfClass("char"),
        5 => MatVariable.Sparse,
        16 => MatVariable.OfClass("function_handle"),
        < 6 or > 15 => MatVariable.OfClass("object"),
        _ when (flags & ComplexFlag) != 0 => MatVariable.Complex,
        _ => dimensions == 2 ? null : MatVariable.ManyDimensions,
    };

    private double[] Words(ReadOnlySpan<byte> bytes) => new NumberType('u', 4).Decode(bytes, isBigEndian);

    /// <summary>Null for what has no name, such as the data that MATLAB keeps for its objects.</summary>
    private (string Name, string? Fault, double[] Shape, int Length)? ReadHead(ReadOnlyMemory<byte> bytes, string place)
    {
        ReadOnlyMemory<byte> rest = bytes;
        if (bytes.IsEmpty || Words(Next(ref rest, place).Data.Span) is not [var flags, _])
        {
            return null;
        }

        double[] shape = ((uint)flags & byte.MaxValue) == OpaqueClass ? [] : Words(Next(ref rest, place).Data.Span);
        string name = Encoding.Latin1.GetString(Next(ref rest, place).Data.Span);
        return name.Length is > 0 and < HeadBytes
            ? (name, FaultOf((uint)flags, shape.Length), shape, bytes.Length - rest.Length)
            : null;
    }

    /// <summary>MATLAB stores the values in the smallest type that holds them, whatever the matrix's class.</summary>
    private double[] ReadValues(ReadOnlyMemory<byte> bytes, int count, string place)
    {
        (uint code, ReadOnlyMemory<byte> data) = Next(ref bytes, place);
        NumberType type = code switch
        {
            >= 1 and <= 6 => new(code % 2 == 1 ? 'i' : 'u', 1 << ((int)(code - 1) / 2)),
            7 => new('f', 4),
            9 => new('f', 8),
            12 => new('i', 8),
            13 => new('u', 8),
            _ => throw Damaged(place),
        };
        return data.Length == count * type.Size ? type.Decode(data.Span, isBigEndian) : throw Damaged(place);
    }

    /// <summary>An element is padded to 8 bytes. One of 4 bytes or fewer has its length in the upper half of its type.</summary>
    private (uint Type, ReadOnlyMemory<byte> Data) Next(ref ReadOnlyMemory<byte> rest, string place)
    {
        double[] tag = rest.Length >= TagBytes ? Words(rest.Span[..TagBytes]) : throw Damaged(place);
        bool isSmall = tag[0] > ushort.MaxValue;
        int start = isSmall ? TagBytes / 2 : TagBytes;
        double length = isSmall ? (uint)tag[0] >> 16 : tag[1];
        ReadOnlyMemory<byte> data = length <= rest.Length - start ? rest.Slice(start, (int)length) : throw Damaged(place);
        rest = rest[Math.Min(rest.Length, (start + data.Length + 7) / 8 * 8)..];
        return ((uint)tag[0] & ushort.MaxValue, data);
    }
}
