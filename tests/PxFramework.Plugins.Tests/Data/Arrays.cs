using System.Text;

namespace PxFramework.Plugins.Tests.Data;

/// <summary>Writes NumPy's .npy.</summary>
internal static class Arrays
{
    public static byte[] Npy(string type, int columns, params double[] values)
    {
        string header = $"{{'descr': '{type}', 'fortran_order': False, 'shape': ({values.Length / columns}, {columns}), }}\n";
        IEnumerable<byte> Item(double value) => type[0] == '>'
            ? Enumerable.Reverse(Bytes(type[1..], value))
            : Bytes(type[1..], value);
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. Encoding.ASCII.GetBytes(header), .. values.SelectMany(Item)];
    }

    private static byte[] Bytes(string type, double value) => type switch
    {
        "f2" => BitConverter.GetBytes((Half)value),
        "f4" => BitConverter.GetBytes((float)value),
        "f8" => BitConverter.GetBytes(value),
        "f16" when value == 0 => new byte[16],
        "f16" =>
        [
            .. BitConverter.GetBytes((ulong)Math.ScaleB(Math.Abs(value), 63 - Math.ILogB(value))),
            .. BitConverter.GetBytes(16383L + Math.ILogB(value) + (value < 0 ? 0x8000 : 0)),
        ],
        "c16" => [.. BitConverter.GetBytes(value), .. new byte[8]],
        _ => BitConverter.GetBytes((long)value)[..(type[1] - '0')],
    };
}
