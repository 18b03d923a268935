using System.Text.RegularExpressions;

namespace PxFramework.Tables;

/// <summary>A unit in a header.</summary>
/// <param name="Text">As it is written.</param>
/// <param name="Si">The SI unit of the same quantity.</param>
/// <param name="Factor">How many of those it is.</param>
internal sealed record Unit(string Text, string Si, double Factor);

/// <summary>Knows the units that people write in the headers of curves and surveys.</summary>
internal static partial class UnitNames
{
    private const double Oersted = 250 / Math.PI, Foot = 0.3048, Day = 86400;

    /// <summary>Spellings in lower case, without spaces, dots or carets. These may follow a prefix.</summary>
    private static readonly (string Si, double Factor, string Spellings)[] Prefixed =
    [
        ("T", 1, "t tesla teslas wb/m2 vs/m2"),
        ("T", 1e-4, "g gs gauss"),
        ("A/m", 1, "a/m am-1 am at/m a-t/m amp/m amps/m ampere/m amperes/m amp-turns/m"),
        ("A/m", 100, "a/cm at/cm"),
        ("A/m", 1000, "a/mm"),
        ("A/m", 12 / Foot, "a/in at/in"),
        ("A/m", Oersted, "oe oersted oersteds"),
        ("Pa", 1, "pa pascal n/m2"),
        ("Pa", 1e5, "bar"),
        ("Pa s", 1, "pas pa-s pasec ns/m2"),
        ("Pa s", 0.1, "p poise"),
        ("V/m", 1, "v/m"),
        ("V/m", 100, "v/cm"),
        ("V/m", 1000, "v/mm"),
        ("A/m2", 1, "a/m2"),
        ("A/m2", 1e4, "a/cm2"),
        ("A/m2", 1e6, "a/mm2"),
        ("W/m2", 1, "w/m2"),
        ("W/m2", 1e4, "w/cm2"),
        ("m", 1, "m"),
        ("m/s", 1, "m/s"),
        ("m/s", 1 / Day, "m/d m/day"),
        ("m/s", 1 / (365.25 * Day), "m/a m/yr m/year"),
    ];

    private static readonly (string Si, double Factor, string Spellings)[] Plain =
    [
        ("1/s", 1, "1/s s-1 /s 1/sec sec-1"),
        ("1/s", 1.0 / 60, "1/min min-1"),
        ("Pa", 0.1, "dyn/cm2 dyne/cm2 dynes/cm2 d/cm2"),
        ("Pa", 1e6, "n/mm2"),
        ("Pa", 6894.757, "psi"),
        ("Pa", 0.4788026, "lb/100ft2 lbf/100ft2"),
        ("Pa s", 1e-3, "cps centipoise"),
        ("K/m", 1, "k/m"),
        ("m", Foot, "ft feet foot ftus"),
        ("m", Foot / 12, "in inch inches"),
        ("m", 5280 * Foot, "mi miles"),
        ("m/s", Foot / Day, "ft/d ft/day"),
        ("m2", 9.869233e-16, "md millidarcy"),
        ("m2", 9.869233e-13, "darcy"),
    ];

    /// <summary>The unit in "H (kA/m)", "H/kA/m", "H_kA_per_m" or "kA/m", if it is a known one.</summary>
    public static Unit? In(string label)
    {
        if (label.AsSpan().IndexOfAny('(', '[') is >= 0 and var bracket)
        {
            return Parse(label[bracket..].Trim('(', ')', '[', ']', ' '));
        }

        for (int start = 0; start < label.Length; start++)
        {
            // A letter that stands alone is a symbol, but for T.
            bool startsWord = start == 0 ? label.Length > 1 || label is "T" or "t" : label[start - 1] is ' ' or '_' or '/';
            if (startsWord && Parse(label[start..]) is { } unit)
            {
                return unit;
            }
        }

        return null;
    }

    /// <summary>Whether these cells give the units of the names above them.</summary>
    public static bool IsLineOfUnits(string[] cells) =>
        cells.All(cell => cell is ['(' or '[', ..] || Parse(cell) is not null || OtherUnit().IsMatch(cell))
        && cells.Any(cell => cell is ['(' or '[', ..] || Parse(cell) is not null);

    private static Unit? Parse(string text)
    {
        string plain = Filler().Replace(Per().Replace(text, "/"), "")
            .Replace('⁻', '-').Replace('−', '-').Replace('¹', '1').Replace('²', '2');
        string lower = Metre().Replace(plain.ToLowerInvariant(), "m");
        Unit? Among((string Si, double Factor, string Spellings)[] units, string spelling, double prefix) =>
            Array.Find(units, unit => unit.Spellings.Split(' ').Contains(spelling)) is { Si: not null } found
                ? new Unit(text, found.Si, prefix * found.Factor)
                : null;
        double? prefix = plain.FirstOrDefault() switch
        {
            'k' or 'K' => 1e3,
            'M' when plain is not ("MM" or "MT") => 1e6,
            'm' or 'M' => 1e-3,
            'c' or 'C' => 1e-2,
            'µ' or 'μ' or 'u' => 1e-6,
            _ => null,
        };
        return Among(Plain, lower, 1) ?? Among(Prefixed, lower, 1)
            ?? (prefix is { } factor ? Among(Prefixed, lower[1..], factor) : null);
    }

    [GeneratedRegex(@"[ _]per[ _]", RegexOptions.IgnoreCase)]
    private static partial Regex Per();

    [GeneratedRegex(@"[\s_.·⋅*^{}]")]
    private static partial Regex Filler();

    [GeneratedRegex(@"met(er|re)s?")]
    private static partial Regex Metre();

    [GeneratedRegex(@"^(|-|1|%|s|K|°.*|deg.*|rpm|min|.*/.*|.{0,2}N.?m)$", RegexOptions.IgnoreCase)]
    private static partial Regex OtherUnit();
}
