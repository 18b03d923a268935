using System.Buffers.Text;

namespace PxFramework.Tables;

/// <summary>Parses a number that has already been cut out of its line, so that a comma in it can only be a decimal mark.</summary>
internal static class Numerals
{
    private const int Longest = 400;

    public static bool TryParse(ReadOnlySpan<byte> word, out double value)
    {
        if (Utf8Parser.TryParse(word, out value, out int used) && used == word.Length)
        {
            return true;
        }

        if (word.Length > Longest || !word.ContainsAnyInRange((byte)'0', (byte)'9'))
        {
            return false;
        }

        // A decimal comma, Fortran's exponent letter, or a typeset minus.
        bool isNegative = word.StartsWith("−"u8);
        Span<byte> plain = stackalloc byte[word.Length - (isNegative ? "−"u8.Length : 0)];
        word[^plain.Length..].CopyTo(plain);
        plain.Replace((byte)',', (byte)'.');
        plain.Replace((byte)'D', (byte)'e');
        plain.Replace((byte)'d', (byte)'e');
        bool parsed = Utf8Parser.TryParse(plain, out value, out used) && used == plain.Length;
        value = isNegative ? -value : value;
        return parsed;
    }

    /// <summary>Also takes the nan and inf that C and Python print in arrays of results.</summary>
    public static bool TryParseAny(ReadOnlySpan<byte> word, out double value)
    {
        if (TryParse(word, out value))
        {
            return true;
        }

        ReadOnlySpan<byte> letters = word.TrimStart("+-"u8);
        bool isInfinite = System.Text.Ascii.EqualsIgnoreCase(letters, "inf"u8);
        value = !isInfinite ? double.NaN : word[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        return isInfinite || System.Text.Ascii.EqualsIgnoreCase(letters, "nan"u8);
    }

    /// <summary>MATLAB writes 11 as 1.1000000e+01.</summary>
    public static bool TryParseWhole(ReadOnlySpan<byte> word, out long value)
    {
        if (Utf8Parser.TryParse(word, out value, out int used) && used == word.Length)
        {
            return true;
        }

        bool isWhole = TryParse(word, out double number) && IsWhole(number) && !word.Contains((byte)',');
        value = isWhole ? (long)number : 0;
        return isWhole;
    }

    public static bool IsWhole(double number) => double.IsInteger(number) && Math.Abs(number) < 1e15;
}
