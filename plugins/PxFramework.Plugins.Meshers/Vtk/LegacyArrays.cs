using System.Text;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Vtk;

/// <summary>The arrays of a legacy VTK file: words, or big-endian bytes that start on the next line.</summary>
internal sealed class LegacyArrays(Scanner file)
{
    private readonly Allowance allowance = new();

    public static bool IsInteger(string type) => type is not ("FLOAT" or "DOUBLE" or "VTKTYPEFLOAT32" or "VTKTYPEFLOAT64");

    public static bool IsNumeric(string type) => type is not ("STRING" or "UTF8_STRING" or "BIT");

    /// <summary>The next word in capitals, after any METADATA, which runs to a blank line.</summary>
    public string Keyword()
    {
        SkipMetadata();
        ReadOnlySpan<byte> word = file.Word();
        return Encoding.Latin1.GetString(word[..Math.Min(word.Length, 256)]).ToUpperInvariant();
    }

    public bool TakeKeyword(string keyword)
    {
        int start = file.Position;
        bool isThere = Keyword() == keyword;
        file.Position = isThere ? file.Position : start;
        return isThere;
    }

    public string Name()
    {
        SkipMetadata();
        return file.Word() is { IsEmpty: false } word ? Encoding.UTF8.GetString(word) : throw file.Truncated("a name");
    }

    public double[] Read(string type, long length)
    {
        int count = allowance.Take(file.Count(length, "numbers"), file.Name);
        NumberType number = TypeOf(type);
        if (file.IsBinary)
        {
            NextLine();
            return number.Decode(file.Bytes(count * number.Size, "an array"), isBigEndian: true);
        }

        var values = new double[count];
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<byte> word = file.Word();
            values[i] = Numerals.TryParseAny(word, out double value) ? value : throw file.Unexpected(word, "a number");
        }

        return values;
    }

    public void Skip(string type, long length)
    {
        if (type is "STRING" or "UTF8_STRING")
        {
            SkipStrings(file.Count(length, "strings"));
        }
        else if (file.IsBinary)
        {
            NextLine();
            int size = type == "BIT" ? 1 : TypeOf(type).Size;
            long items = file.Count(type == "BIT" ? (length + 7) / 8 : length, "numbers");
            file.Bytes(file.Count(items * size, "bytes"), "an array");
        }
        else
        {
            for (int count = file.Count(length, "numbers"); count > 0; count--)
            {
                _ = file.Word().IsEmpty ? throw file.Truncated("a number") : 0;
            }
        }
    }

    /// <summary>Returns the rest of this line.</summary>
    public ReadOnlySpan<byte> NextLine()
    {
        int end = file.Rest.IndexOf((byte)'\n');
        return file.Bytes(end < 0 ? file.Rest.Length : end + 1, "a line").Trim(" \t\r\n"u8);
    }

    private void SkipMetadata()
    {
        if (Ascii.EqualsIgnoreCase(file.PeekWord(), "METADATA"u8))
        {
            file.Word();
            NextLine();
            while (!NextLine().IsEmpty)
            {
            }
        }
    }

    /// <summary>In a binary file, a string's first two bits say whether its length takes 8, 4, 2 or 1 bytes.</summary>
    private void SkipStrings(int count)
    {
        NextLine();
        for (int i = 0; i < count; i++)
        {
            if (!file.IsBinary)
            {
                NextLine();
                continue;
            }

            byte first = file.Bytes(1, "a string")[0];
            long length = first & 63;
            foreach (byte next in file.Bytes((8 >> (first >> 6)) - 1, "a string"))
            {
                length = (length << 8) | next;
            }

            file.Bytes(file.Count(length, "letters"), "a string");
        }
    }

    private NumberType TypeOf(string type) => type switch
    {
        "FLOAT" or "VTKTYPEFLOAT32" => new('f', 4),
        "DOUBLE" or "VTKTYPEFLOAT64" => new('f', 8),
        "CHAR" or "SIGNED_CHAR" or "VTKTYPEINT8" => new('i', 1),
        "SHORT" or "VTKTYPEINT16" => new('i', 2),
        "INT" or "VTKIDTYPE" or "VTKTYPEINT32" => new('i', 4),
        "LONG" or "VTKTYPEINT64" => new('i', 8),
        "UNSIGNED_CHAR" or "VTKTYPEUINT8" => new('u', 1),
        "UNSIGNED_SHORT" or "VTKTYPEUINT16" => new('u', 2),
        "UNSIGNED_INT" or "VTKTYPEUINT32" => new('u', 4),
        "UNSIGNED_LONG" or "VTKTYPEUINT64" => new('u', 8),
        _ => throw file.Unexpected(Encoding.Latin1.GetBytes(type), "a type of number, such as float or int"),
    };
}
