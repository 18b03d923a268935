using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PxFramework.Plugins.Meshers.Files;

namespace PxFramework.Plugins.Meshers.Tables;

/// <summary>NumPy's .npy, for little-endian floats and integers of 4 or 8 bytes.</summary>
internal static partial class NumpyArray
{
    public static bool Recognizes(Scanner file) => file.Rest is [0x93, .. var rest] && rest.StartsWith("NUMPY"u8);

    public static Table Read(Scanner file)
    {
        file.IsBinary = true;
        bool isFirstVersion = file.Bytes(8, "the header")[6] == 1;
        long length = isFirstVersion
            ? BinaryPrimitives.ReadUInt16LittleEndian(file.Bytes(2, "the header"))
            : BinaryPrimitives.ReadUInt32LittleEndian(file.Bytes(4, "the header"));
        if (Header().Match(
            Encoding.Latin1.GetString(file.Bytes(file.Count(length, "header bytes"), "the header"))) is not { Success: true, Groups: var found })
        {
            throw file.Error("this is not a one- or two-dimensional array of plain numbers; save it with numpy.savetxt");
        }

        int rows = int.Parse(found["rows"].Value, CultureInfo.InvariantCulture), columns = found["columns"].Success
            ? int.Parse(found["columns"].Value, CultureInfo.InvariantCulture)
            : 1;
        (string type, var values) = (found["type"].Value, new List<double>());
        for (int count = file.Count((long)rows * columns, "numbers"); count > 0; count--)
        {
            ReadOnlySpan<byte> item = file.Bytes(type[1] - '0', "a number");
            values.Add(type switch
            {
                "f8" => BinaryPrimitives.ReadDoubleLittleEndian(item),
                "f4" => BinaryPrimitives.ReadSingleLittleEndian(item),
                "i8" or "u8" => (double)BinaryPrimitives.ReadInt64LittleEndian(item),
                _ => BinaryPrimitives.ReadInt32LittleEndian(item),
            });
            _ = double.IsFinite(values[^1]) ? 0 : throw file.Error("a number is not finite; correct the array");
        }

        return Table.WithoutLines(
            file.Name, columns, found["order"].Value == "True" ? Table.WithoutLines(file.Name, rows, values).Transposed().Values : values);
    }

    [GeneratedRegex(@"^\{'descr': '<(?<type>[fiu][48])', 'fortran_order': (?<order>True|False), 'shape': \((?<rows>[0-9]{1,9}),( (?<columns>[0-9]{1,9}))?\)")]
    private static partial Regex Header();
}
