using System.Globalization;
using System.Text;

namespace PxFramework.Plugins.Writers;

/// <summary>Writes rows of numbers as CSV, with every digit, the same in any locale. A number that is not finite leaves its cell empty.</summary>
internal sealed class NumberTable
{
    private const int LongestNumber = 32;

    private readonly Stream stream;

    public NumberTable(Stream stream, string header)
    {
        this.stream = stream;
        stream.Write(Encoding.UTF8.GetBytes(header + "\n"));
    }

    public void Add(params ReadOnlySpan<double> row)
    {
        Span<byte> line = stackalloc byte[row.Length * LongestNumber];
        int length = 0;
        foreach (double number in row)
        {
            if (double.IsFinite(number) && number.TryFormat(line[length..], out int written, default, CultureInfo.InvariantCulture))
            {
                length += written;
            }

            line[length++] = (byte)',';
        }

        line[length - 1] = (byte)'\n';
        stream.Write(line[..length]);
    }
}
