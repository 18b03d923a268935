using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PxFramework.Tables;

/// <summary>NumPy's .npy, for booleans, integers, floats and complex numbers that are real, in either byte order.</summary>
internal static partial class NumpyArray
{
    public static bool Recognizes(Scanner file) => file.Rest is [0x93, .. var rest] && rest.StartsWith("NUMPY"u8);

    public static Table Read(Scanner file, bool allowsGaps = false, int maxRows = int.MaxValue)
    {
        file.IsBinary = true;
        bool isFirstVersion = file.Bytes(8, "the header")[6] == 1;
        long length = isFirstVersion
            ? BinaryPrimitives.ReadUInt16LittleEndian(file.Bytes(2, "the header"))
            : BinaryPrimitives.ReadUInt32LittleEndian(file.Bytes(4, "the header"));
        string header = Encoding.Latin1.GetString(file.Bytes(file.Count(length, "header bytes"), "the header"));
        if (Header().Match(header) is not { Success: true, Groups: var found })
        {
            throw file.Error("this is not a one- or two-dimensional array of plain numbers; save it with numpy.savetxt");
        }

        int Whole(string group) => found[group].Success ? int.Parse(found[group].Value, CultureInfo.InvariantCulture) : 1;
        int rows = Whole("rows") <= maxRows ? Whole("rows") : throw Table.TooLong(file.Name, maxRows);
        int columns = Whole("columns");
        char kind = found["kind"].Value[0];
        bool isBigEndian = found["endian"].Value == ">";
        Span<byte> item = stackalloc byte[Whole("size") / (kind == 'c' ? 2 : 1)];
        var values = new List<double>();
        for (int count = file.Count((long)rows * columns, "numbers"); count > 0; count--)
        {
            double value = Next(file, kind, isBigEndian, item);
            if (kind == 'c' && Next(file, kind, isBigEndian, item) != 0)
            {
                throw file.Error("a number has an imaginary part; save the array's real part");
            }

            values.Add(double.IsFinite(value) || (allowsGaps && double.IsNaN(value))
                ? value
                : throw file.Error("a number is not finite; correct the array"));
        }

        bool isByColumns = found["order"].Value == "True" && values.Count > 0;
        return Table.WithoutLines(
            file.Name, columns, isByColumns ? Table.WithoutLines(file.Name, rows, values).Transposed().Values : values);
    }

    private static double Next(Scanner file, char kind, bool isBigEndian, Span<byte> item)
    {
        file.Bytes(item.Length, "a number").CopyTo(item);
        if (isBigEndian)
        {
            item.Reverse();
        }

        return (kind, item.Length) switch
        {
            ('b' or 'u', 1) => item[0],
            ('u', 2) => BinaryPrimitives.ReadUInt16LittleEndian(item),
            ('u', 4) => BinaryPrimitives.ReadUInt32LittleEndian(item),
            ('u', 8) => BinaryPrimitives.ReadUInt64LittleEndian(item),
            ('i', 1) => (sbyte)item[0],
            ('i', 2) => BinaryPrimitives.ReadInt16LittleEndian(item),
            ('i', 4) => BinaryPrimitives.ReadInt32LittleEndian(item),
            ('i', 8) => BinaryPrimitives.ReadInt64LittleEndian(item),
            (_, 2) => (double)BinaryPrimitives.ReadHalfLittleEndian(item),
            (_, 4) => BinaryPrimitives.ReadSingleLittleEndian(item),
            (_, 8) => BinaryPrimitives.ReadDoubleLittleEndian(item),
            _ => LongDouble(item, file),
        };
    }

    /// <summary>
    /// x86's 80 bits with padding. Other processors put a quadruple in the same bytes, and the file does not say which,
    /// so the leading bit of the significand and a plausible exponent must show it.
    /// </summary>
    private static double LongDouble(ReadOnlySpan<byte> item, Scanner file)
    {
        ulong significand = BinaryPrimitives.ReadUInt64LittleEndian(item);
        int exponent = BinaryPrimitives.ReadUInt16LittleEndian(item[8..]) & 0x7FFF;
        bool mayBeQuadruple = item.Length == 16 && IsOrdinary(BinaryPrimitives.ReadUInt16LittleEndian(item[14..]) & 0x7FFF);
        bool isZero = significand == 0 && exponent == 0 && !mayBeQuadruple;
        return isZero ? 0
            : significand >> 63 == 1 && exponent == 0x7FFF ? (significand << 1 == 0 ? double.PositiveInfinity : double.NaN)
            : significand >> 63 == 1
                && IsOrdinary(exponent) ? Math.ScaleB(significand, exponent - 16383 - 63) * (item[9] < 128 ? 1 : -1)
            : throw file.Error("this long double is not in x86's layout; save the array with astype(float)");

        static bool IsOrdinary(int biased) => Math.Abs(biased - 16383) < 200;
    }

    [GeneratedRegex("""
        ^\{\s*'descr':\s*'(?<endian>[<>|=])
        ((?<kind>b)(?<size>1) | (?<kind>[iu])(?<size>[1248]) | (?<kind>f)(?<size>[248]|12|16) | (?<kind>c)(?<size>8|16|24|32))',
        \s*'fortran_order':\s*(?<order>True|False),
        \s*'shape':\s*\((?<rows>[0-9]{1,9})L?,\s*((?<columns>[0-9]{1,9})L?,?\s*)?\)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Header();
}
