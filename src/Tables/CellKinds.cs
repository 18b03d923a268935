using System.Text;
using System.Text.RegularExpressions;
using PxFramework.Text;

namespace PxFramework.Tables;

/// <summary>Tells gaps, labels and closing words from numbers.</summary>
internal static partial class CellKinds
{
    private static readonly string[] Gaps = ["", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", "none", "-"];

    public static bool IsGap(ReadOnlySpan<byte> cell) =>
        cell.Length <= 4 && Gaps.Contains(Encoding.Latin1.GetString(cell), StringComparer.OrdinalIgnoreCase);

    /// <summary>Words, or a date, a time or an address. "2 m" and "1,234.5" are numbers with a slip, and not labels.</summary>
    public static bool IsLabel(ReadOnlySpan<byte> cell) => TableHead.LooksNumeric(cell)
        ? !Numerals.TryParse(cell, out _) && DateOrAddress().IsMatch(TextDecoding.Decode(cell))
        : !IsGap(cell);

    /// <summary>Whether a line starts as "#5,0,0,1" does: a row with a label, or one that is commented out.</summary>
    public static bool IsHashedRow(ReadOnlySpan<byte> line) =>
        line is [(byte)'#', >= (byte)'0' and <= (byte)'9', ..]
        && HashedRow().IsMatch(TextDecoding.Decode(line[..Math.Min(line.Length, 300)]));

    /// <summary>Whether a row's first cell says that it sums up the others, as in a spreadsheet.</summary>
    public static bool IsSummary(ReadOnlySpan<byte> cell) =>
        cell.Length <= 12 && !TableHead.LooksNumeric(cell) && Summary().IsMatch(TextDecoding.Decode(cell));

    /// <summary>Whether the rest of a file only says that it ends.</summary>
    public static bool IsClosing(ReadOnlySpan<byte> rest) =>
        rest.Length < 60 && !rest.ContainsAnyInRange((byte)'0', (byte)'9') && Closing().IsMatch(TextDecoding.Decode(rest));

    [GeneratedRegex(@"^(\d+[-/:]\d|\d{1,2}\.\d{1,2}\.(\d\d|\d{4})\b|\d{4}\.\d\d\.\d\d|\d{8}T\d|\d+[-/]\p{L}{3}"
        + @"|\d+\p{L}?[.,]? (\p{L}{5}|[\p{L}\d.]+ [\p{L}\d]))")]
    private static partial Regex DateOrAddress();

    [GeneratedRegex(@"^#\d[^,;|\s]*[,;|\s](.*[,;|\s])?[-+.""]*\d[^\s,;|]*[,;|\s]+[-+.""]*\d")]
    private static partial Regex HashedRow();

    [GeneratedRegex(@"^\W*((end|eof|stop)\D*)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Closing();

    [GeneratedRegex(@"^((grand |sub)?totals?|sum|summe|mean|average|avg|median|min(imum)?|max(imum)?):?$", RegexOptions.IgnoreCase)]
    private static partial Regex Summary();
}
