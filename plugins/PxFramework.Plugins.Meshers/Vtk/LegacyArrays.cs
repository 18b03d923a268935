using System.Text;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Tables;

namespace PxFramework.Plugins.Meshers.Vtk;

/// <summary>The arrays of a legacy VTK file: words, or big-endian bytes that start on the next line.</summary>
internal sealed class LegacyArrays(Scanner file)
{
    /// <summary>How far from a whole number 255 times a fraction of four decimals can be.</summary>
    private const double ColourRounding = 0.02;

    private readonly Allowance allowance = new();

    /// <summary>The components of the last array, each of which has a line in its METADATA.</summary>
    private int components = 1;

    /// <summary>Bits are more often a mask than labels, so they do not count.</summary>
    public static bool IsInteger(string type) =>
        type is not ("FLOAT" or "DOUBLE" or "VTKTYPEFLOAT32" or "VTKTYPEFLOAT64" or "BIT");

    public static bool IsNumeric(string type) => type is not ("STRING" or "UTF8_STRING");

    /// <summary>The next word in capitals, after any METADATA.</summary>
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

    public double[] Read(string type, long tuples, int width = 1)
    {
        components = width;
        if (type == "BIT" && file.IsBinary)
        {
            double[] bytes = Read("UNSIGNED_CHAR", (tuples * width + 7) / 8);
            return NumberType.SplitBits(bytes, allowance.Take(tuples * width, file.Name));
        }

        int count = allowance.Take(file.Count(tuples * width, "numbers"), file.Name);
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

    /// <summary>VTK writes 8-bit scalars as colours: bytes, or in text fractions of 255. Else this is null.</summary>
    public double[]? ReadColours(long count)
    {
        if (file.IsBinary)
        {
            return Read("UNSIGNED_CHAR", count);
        }

        double[] bytes = Array.ConvertAll(Read("FLOAT", count), fraction => byte.MaxValue * fraction);
        return bytes.All(value => value is > -0.5 and < 255.5 && Math.Abs(value - Math.Round(value)) < ColourRounding)
            ? Array.ConvertAll(bytes, Math.Round)
            : null;
    }

    public void Skip(string type, long tuples, int width)
    {
        components = width;
        long length = tuples * width;
        if (type is "STRING" or "UTF8_STRING")
        {
            SkipStrings(file.Count(length, "strings"));
        }
        else if (file.IsBinary)
        {
            NextLine();
            long items = file.Count(type == "BIT" ? (length + 7) / 8 : length, "numbers");
            file.Bytes(file.Count(items * TypeOf(type).Size, "bytes"), "an array");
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

    /// <summary>It ends with a blank line, but a component without a name is a blank line too, as is an empty string.</summary>
    private void SkipMetadata()
    {
        if (!Ascii.EqualsIgnoreCase(file.PeekWord(), "METADATA"u8))
        {
            return;
        }

        int start = file.Position;
        file.Word();
        if (!NextLine().IsEmpty)
        {
            // This is an array of that name.
            file.Position = start;
            return;
        }

        while (NextLine() is { IsEmpty: false } line)
        {
            if (Ascii.EqualsIgnoreCase(line, "COMPONENT_NAMES"u8))
            {
                for (int i = 0; i < components; i++)
                {
                    NextLine();
                }
            }
            else if (line.StartsWith("INFORMATION "u8) && Numerals.TryParseWhole(line["INFORMATION "u8.Length..], out long keys))
            {
                SkipToLastKey(keys);
            }
        }
    }

    private void SkipToLastKey(long keys)
    {
        while (keys > 0)
        {
            ReadOnlySpan<byte> line = file.Rest.IsEmpty ? throw file.Truncated("a key of the METADATA") : NextLine();
            keys -= line.StartsWith("NAME "u8) ? 1 : 0;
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
        "LONG" or "LONG_LONG" or "VTKTYPEINT64" => new('i', 8),
        "UNSIGNED_CHAR" or "VTKTYPEUINT8" or "BIT" => new('u', 1),
        "UNSIGNED_SHORT" or "VTKTYPEUINT16" => new('u', 2),
        "UNSIGNED_INT" or "VTKTYPEUINT32" => new('u', 4),
        "UNSIGNED_LONG" or "UNSIGNED_LONG_LONG" or "VTKTYPEUINT64" => new('u', 8),
        _ => throw file.Unexpected(Encoding.Latin1.GetBytes(type), "a type of number, such as float or int"),
    };
}
