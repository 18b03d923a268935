using System.Runtime.CompilerServices;
using PxFramework.Text;
using static System.FormattableString;

namespace PxFramework.Tables;

/// <summary>Reads words, numbers and bytes from a file in memory, and words errors with the file and the place.</summary>
internal sealed class Scanner(string name, ReadOnlyMemory<byte> content)
{
    public const int MaxBytes = 2000 << 20;

    private const int LongestQuote = 30;

    private readonly ArraySegment<byte> bytes = System.Runtime.InteropServices.MemoryMarshal.TryGetArray(content, out ArraySegment<byte> segment)
        ? segment
        : content.ToArray();

    public string Name => name;

    public int Position { get; set; }

    /// <summary>Whether places are given as bytes, because lines mean nothing.</summary>
    public bool IsBinary { get; set; }

    public ReadOnlySpan<byte> Rest => bytes.AsSpan(Position);

    public ReadOnlyMemory<byte> RestAsMemory => bytes.AsMemory(Position);

    /// <summary>Only UTF-16 and UTF-32 are converted, because the file may be binary.</summary>
    public static Scanner Open(string path)
    {
        byte[] bytes = InputFile.Read(path, MaxBytes);
        return new Scanner(
            path, TextDecoding.WideEncoding(bytes) is null ? bytes.AsMemory(bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0) : TextDecoding.ToUtf8(bytes));
    }

    public static string Quote(ReadOnlySpan<byte> word) =>
        $"'{string.Concat(TextDecoding.Decode(word[..Math.Min(word.Length, LongestQuote)]).Select(letter => char.IsControl(letter) ? '?' : letter))}'";

    public string Place(int position)
    {
        ReadOnlySpan<byte> before = bytes.AsSpan(0, position);
        return IsBinary
            ? Invariant($"{name}, byte {position}")
            : Invariant($"{name}, line {1 + (before.Contains((byte)'\n') ? before.Count((byte)'\n') : before.Count((byte)'\r'))}");
    }

    public InputException Error(string message) => new($"{Place(Position)}: {message}.");

    public InputException Truncated(string wanted) =>
        Error($"the file ends where {wanted} should be. It is cut short, or a count in it is too large; export it again");

    /// <summary>The next word, or nothing at the end of the file. Blank lines and # comments are passed over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<byte> Word()
    {
        ReadOnlySpan<byte> text = bytes;
        int start = Position;
        while (start < text.Length && (text[start] <= ' ' || text[start] == '#'))
        {
            start += text[start] != '#' ? 1 : text[start..].IndexOfAny("\r\n"u8) is >= 0 and var length ? length : text.Length - start;
        }

        int end = start;
        while (end < text.Length && text[end] > ' ')
        {
            end++;
        }

        Position = end;
        return text[start..end];
    }

    public ReadOnlySpan<byte> PeekWord()
    {
        int start = Position;
        ReadOnlySpan<byte> word = Word();
        Position = start;
        return word;
    }

    /// <summary>The rest of the line, without its end, where the scanner then stands.</summary>
    public ReadOnlySpan<byte> RestOfLine()
    {
        ReadOnlySpan<byte> line = Rest[..(Rest.IndexOfAny("\r\n"u8) is >= 0 and var length ? length : Rest.Length)];
        Position += line.Length;
        return line;
    }

    /// <summary>The next line that is not blank or a # comment, or nothing at the end of the file.</summary>
    public ReadOnlySpan<byte> Line()
    {
        int length = Word().Length;
        Position -= length;
        return RestOfLine();
    }

    public double Number(string wanted)
    {
        ReadOnlySpan<byte> word = Word();
        return Numerals.TryParse(word, out double value) && double.IsFinite(value) ? value : throw Unexpected(word, wanted);
    }

    public long Whole(string wanted)
    {
        ReadOnlySpan<byte> word = Word();
        return Numerals.TryParseWhole(word, out long value) ? value : throw Unexpected(word, wanted);
    }

    /// <summary>A number of items. Each takes a byte or more, so a count beyond the rest of the file is false.</summary>
    public int Count(long count, string items) => count >= 0 && count <= Rest.Length
        ? (int)count
        : throw Error(
            Invariant($"it announces {count} {items}, which the rest of the file cannot hold. It is cut short or damaged; export it again"));

    public int Count(string items) => Count(Whole($"the number of {items}"), items);

    public int Label(long label) =>
        Math.Abs((double)label) <= int.MaxValue ? (int)label : throw Error(Invariant($"the tag {label} is too large; renumber the groups"));

    public ReadOnlySpan<byte> Bytes(int count, string wanted)
    {
        ReadOnlySpan<byte> taken = count <= Rest.Length ? Rest[..count] : throw Truncated(wanted);
        Position += count;
        return taken;
    }

    public InputException Unexpected(ReadOnlySpan<byte> word, string wanted) =>
        word.IsEmpty
            ? Truncated(wanted)
            : Error($"expected {wanted}, but found {Quote(word)}; correct it or the count above it, or export the mesh again");
}
