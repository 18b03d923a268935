using System.Globalization;

namespace PxFramework.Plugins.Writers.Latex;

/// <summary>Numbers as LaTeX's maths, without the dollars.</summary>
internal static class LatexNumber
{
    private const int LeastPlainPower = -2, MostPlainPower = 5;

    /// <summary>With thin spaces from five digits on.</summary>
    public static string Whole(double value) =>
        value.ToString(Math.Abs(value) < 10_000 ? "F0" : "N0", CultureInfo.InvariantCulture)
            .Replace(",", @"\,", StringComparison.Ordinal);

    public static string Decimals(double value, int places) => value.ToString($"F{places}", CultureInfo.InvariantCulture);

    /// <summary>Such as 1.20 \times 10^{-3}.</summary>
    public static string Scientific(double value, int digits)
    {
        (string mantissa, int power) = Split(value, digits);
        return value == 0 ? "0" : FormattableString.Invariant($@"{mantissa} \times 10^{{{power}}}");
    }

    /// <summary>With so many significant digits, and a power of ten only if it is very small or very large.</summary>
    public static string Significant(double value, int digits)
    {
        int power = Split(value, digits).Power;
        return value == 0 || power is < LeastPlainPower or > MostPlainPower
            ? Scientific(value, digits)
            : Decimals(value, Math.Max(0, digits - 1 - power));
    }

    /// <summary>As a user would have typed it: without trailing zeros, and with no more than the digits given.</summary>
    public static string Short(double value, int mostDigits)
    {
        int digits = Math.Max(1, Split(value, mostDigits).Mantissa.TrimEnd('0').Count(char.IsAsciiDigit));
        string text = Significant(value, digits);
        return text.TrimStart('-').StartsWith(@"1 \times ", StringComparison.Ordinal)
            ? text.Replace(@"1 \times ", "", StringComparison.Ordinal)
            : text;
    }

    private static (string Mantissa, int Power) Split(double value, int digits)
    {
        string[] parts = value.ToString($"e{digits - 1}", CultureInfo.InvariantCulture).Split('e');
        return (parts[0], int.Parse(parts[1], CultureInfo.InvariantCulture));
    }
}
