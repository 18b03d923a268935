using System.Text;

namespace PxFramework.Plugins.Writers.Latex;

/// <summary>Makes users' text safe for a cell, in any font encoding and without a package.</summary>
internal static class LatexText
{
    private const string Symbols = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ×·≤≥≠≈±∞∇∫∂→";

    private static readonly string[] Commands =
        ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho "
        + "sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega "
        + "times cdot leq geq neq approx pm infty nabla int partial to").Split(' ');

    public static string Escape(string text)
    {
        var latex = new StringBuilder();
        foreach (char letter in text)
        {
            latex.Append(letter switch
            {
                '&' or '%' or '$' or '#' or '_' => $@"\{letter}",
                '{' or '}' => $@"$\{letter}$",
                '\\' => @"$\backslash$",
                '^' => @"\^{}",
                '~' => @"$\sim$",
                '"' => "''",
                '−' => "$-$",
                '<' or '>' or '|' => $"${letter}$",

                // At the start of a row, these would be read as an argument of the line break before them.
                '[' or '*' => $"{{{letter}}}",
                '-' when latex.Length > 0 && latex[^1] == '-' => "{}-",
                _ when char.IsControl(letter) => " ",
                _ when Symbols.IndexOf(letter) is >= 0 and var index => $@"$\{Commands[index]}$",
                _ when "⁰¹²³⁴⁵⁶⁷⁸⁹".IndexOf(letter) is >= 0 and var digit => $"$^{digit}$",
                _ => letter.ToString(),
            });
        }

        return latex.ToString();
    }
}
