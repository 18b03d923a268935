using System.Buffers;
using System.Buffers.Text;
using System.Xml.Linq;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Vtk;

/// <summary>The numbers of a DataArray in VTK's XML formats: text, base64 or appended, and compressed or not.</summary>
internal sealed class VtuArrays
{
    private static readonly NumberType Byte = new('u', 1);

    private readonly Allowance allowance = new();
    private readonly ReadOnlyMemory<byte> appended;
    private readonly bool appendedIsRaw;
    private readonly bool isBigEndian;
    private readonly NumberType header;
    private readonly string compressor;

    public VtuArrays(Scanner file)
    {
        // Raw appended data is not XML, so the document is closed before it.
        int start = file.Rest.IndexOf("<AppendedData"u8);
        int mark = start < 0 ? -1 : file.Rest[start..].IndexOf((byte)'_');
        Xml = mark < 0
            ? new XmlFile(file.Name, file.Rest)
            : new XmlFile(file.Name, [.. file.Rest[..(start + mark)], .. "</AppendedData></VTKFile>"u8]);
        appended = mark < 0 ? default : file.RestAsMemory[(start + mark + 1)..];
        appendedIsRaw = (string?)Xml.Root.Element("AppendedData")?.Attribute("encoding") == "raw";
        isBigEndian = (string?)Xml.Root.Attribute("byte_order") == "BigEndian";
        header = new NumberType('u', (string?)Xml.Root.Attribute("header_type") == "UInt64" ? 8 : 4);
        compressor = (string?)Xml.Root.Attribute("compressor") ?? "";
    }

    public XmlFile Xml { get; }

    public static NumberType? TypeOf(XElement array) => (string?)array.Attribute("type") switch
    {
        "Float32" => new('f', 4),
        "Float64" => new('f', 8),
        "Int8" => new('i', 1),
        "Int16" => new('i', 2),
        "Int32" => new('i', 4),
        "Int64" => new('i', 8),
        "UInt8" => new('u', 1),
        "UInt16" => new('u', 2),
        "UInt32" => new('u', 4),
        "UInt64" => new('u', 8),
        _ => null,
    };

    public double[] Read(XElement array, double expected)
    {
        int count = allowance.Take(expected, Xml.Place(array));
        return HoldsBits(array) ? ReadBits(array, count)
            : TypeOf(array) is { } type ? Read(array, type, count)
            : throw Xml.Error(array, "the array's type is not numeric; export it again");
    }

    public static bool HoldsBits(XElement array) => (string?)array.Attribute("type") == "Bit";

    private double[] ReadBits(XElement array, int count) => (string?)array.Attribute("format") is "ascii" or null
        ? Read(array, Byte, count)
        : NumberType.SplitBits(Read(array, Byte, (count + 7) / 8), count);

    private double[] Read(XElement array, NumberType type, int count)
    {
        double[] values = count == 0 ? [] : (string?)array.Attribute("format") switch
        {
            "ascii" or null => Xml.Numbers(array),
            "binary" => Unpack(array, FromBase64(array, XmlFile.Text(array)), type, count),
            "appended" => Unpack(array, Appended(array), type, count),
            _ => throw Xml.Error(array, "the format must be ascii, binary or appended"),
        };
        return values.Length == count ? values : throw WrongSize(array, count);
    }

    private InputException WrongSize(XElement array, int count) => Xml.Error(array, Invariant(
        $"the array should have {count} numbers. It is cut short or damaged, or a count is wrong; export it again"));

    private ReadOnlyMemory<byte> Appended(XElement array)
    {
        int offset = Math.Min(Xml.Count(array, "offset"), appended.Length);
        if (appendedIsRaw)
        {
            return appended[offset..];
        }

        int next = Xml.Root.Descendants().Select(other => Xml.Count(other, "offset", absent: 0))
            .Where(other => other > offset).Append(appended.Length).Min();
        ReadOnlySpan<byte> text = appended.Span[offset..next];
        return FromBase64(array, text.IndexOf((byte)'<') is >= 0 and var end ? text[..end] : text);
    }

    /// <summary>The header and the data may be encoded apart, which leaves padding in the middle.</summary>
    private ReadOnlyMemory<byte> FromBase64(XElement array, ReadOnlySpan<byte> text)
    {
        var bytes = new byte[Base64.GetMaxDecodedFromUtf8Length(text.Length) + 3];
        int length = 0;
        while (!(text = text.Trim(" \t\r\n"u8)).IsEmpty)
        {
            int padding = text.IndexOf((byte)'=');
            int end = padding < 0 ? text.Length : padding + (text[padding..].StartsWith("=="u8) ? 2 : 1);
            if (Base64.DecodeFromUtf8(text[..end], bytes.AsSpan(length), out _, out int written) != OperationStatus.Done)
            {
                throw Xml.Error(array, "the array is not valid base64; export it again");
            }

            length += written;
            text = text[end..];
        }

        return bytes.AsMemory(0, length);
    }

    private double[] Unpack(XElement array, ReadOnlyMemory<byte> data, NumberType type, int count)
    {
        ReadOnlyMemory<byte> Take(double length)
        {
            ReadOnlyMemory<byte> taken = length <= data.Length ? data[..(int)length] : throw WrongSize(array, count);
            data = data[taken.Length..];
            return taken;
        }

        double[] Sizes(double number) => header.Decode(Take(number * header.Size).Span, isBigEndian);

        int size = count * type.Size;
        if (compressor.Length == 0)
        {
            return Sizes(1)[0] >= size ? type.Decode(Take(size).Span, isBigEndian) : throw WrongSize(array, count);
        }

        if (compressor != "vtkZLibDataCompressor")
        {
            throw Xml.Error(Xml.Root, $"px does not read {compressor}; save the file with zlib compression or none");
        }

        // The header: the number of blocks, two plain sizes, and each block's packed size.
        using var plain = new MemoryStream();
        foreach (double packed in Sizes(Sizes(3)[0]))
        {
            Inflater.Append(Take(packed), size + 1 - (int)plain.Length, plain, Xml.Place(array));
        }

        return plain.Length == size
            ? type.Decode(plain.GetBuffer().AsSpan(0, size), isBigEndian)
            : throw WrongSize(array, count);
    }
}
