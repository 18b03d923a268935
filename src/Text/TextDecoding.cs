using System.Text;
using System.Text.Unicode;

namespace PxFramework.Text;

/// <summary>Turns a text file, however an editor or a spreadsheet saved it, into UTF-8 without a byte-order mark.</summary>
internal static class TextDecoding
{
    /// <summary>
    /// Text that is not Unicode is read as Windows-1252. Only names and comments can hold such letters,
    /// so a wrong guess shows as an unknown name, never as a wrong number.
    /// </summary>
    public static ReadOnlyMemory<byte> ToUtf8(byte[] bytes)
    {
        if (WideEncoding(bytes) is { } wide)
        {
            return Encoding.UTF8.GetBytes(wide.GetString(bytes).TrimStart('\uFEFF'));
        }

        ReadOnlyMemory<byte> text = bytes.AsMemory(bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0);
        return Utf8.IsValid(text.Span) ? text : Encoding.UTF8.GetBytes(Decode(text.Span));
    }

    /// <summary>UTF-8 if it is valid, and else Windows-1252.</summary>
    public static string Decode(ReadOnlySpan<byte> text) => Utf8.IsValid(text) ? Encoding.UTF8.GetString(text) : Legacy(text);

    /// <summary>UTF-16 or UTF-32, known by its mark or by the zero bytes of its first letters.</summary>
    public static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static string Legacy(ReadOnlySpan<byte> text) => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(text);
}
