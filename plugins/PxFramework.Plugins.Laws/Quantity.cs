using System.Text.RegularExpressions;
using PxFramework.Tables;

namespace PxFramework.Plugins.Laws;

/// <summary>What a column of a measured curve may hold, and how people head it.</summary>
/// <param name="Symbols">Whole names, in lower case.</param>
/// <param name="Words">Found within a longer name.</param>
/// <param name="Units">Its SI units.</param>
internal sealed partial record Quantity(string[] Symbols, Regex Words, string[] Units)
{
    public static readonly Quantity FluxDensity = new(["b"], FluxDensityWords(), ["T"]);
    public static readonly Quantity FieldStrength = new(["h"], FieldStrengthWords(), ["A/m"]);
    public static readonly Quantity ShearRate = new(["shear rate", "rate", "γ̇", "gammadot"], RateWords(), ["1/s"]);
    public static readonly Quantity ShearStress = new(["shear stress", "stress", "τ", "tau"], StressWords(), ["Pa"]);
    public static readonly Quantity Viscosity = new(["viscosity", "η", "eta"], ViscosityWords(), ["Pa s"]);
    public static readonly Quantity Gradient = new(["t", "gradient"], GradientWords(), ["K/m", "V/m"]);
    public static readonly Quantity Flux = new(["flux"], FluxWords(), ["W/m2", "A/m2"]);

    /// <summary>The columns whose headers name it most plainly: "B" goes before "flux density", and that before "T".</summary>
    public int[] In(string[] header)
    {
        int[] ranks = Array.ConvertAll(header, Rank);
        int best = ranks.Append(1).Max();
        return [.. Enumerable.Range(0, header.Length).Where(column => ranks[column] == best)];
    }

    private int Rank(string label)
    {
        string name = ColumnNames.WithoutUnit(label).ToLowerInvariant();
        if (Symbols.Contains(name.Replace('_', ' ')))
        {
            return 4;
        }

        if (Lookalike().IsMatch(name))
        {
            return 0;
        }

        // "Magnetic field (T)" is B, whatever its words suggest.
        string? unit = UnitNames.In(label)?.Si;
        bool fitsUnit = unit is not null && Units.Contains(unit);
        return Symbols.Contains(Letter().Match(name).Value) ? 3
            : Words.IsMatch(name) && (unit is null || fitsUnit) ? 2
            : fitsUnit ? 1
            : 0;
    }

    /// <summary>"B_tesla" and "flux density B" have the letter B, but "B/H" has not.</summary>
    [GeneratedRegex(@"(?<![\p{L}\d/])[bh](?![\p{L}\d]|/[bh]$)")]
    private static partial Regex Letter();

    /// <summary>Other quantities, with the same units or words.</summary>
    [GeneratedRegex(@"polari[sz]ation|magneti[sz]ation|permeab|normal|modul|pressure$|kinematic|frequency|^([jm]|g['""]+)$")]
    private static partial Regex Lookalike();

    [GeneratedRegex(@"flux.?dens|indu[ck]tion|flussdichte|^b.?(field|peak|max)")]
    private static partial Regex FluxDensityWords();

    [GeneratedRegex(@"^(?!.*electric).*(field.?(str|int)|magneti[sz]ing|feldst)|^(magnetic|applied).?field$|^h.?(field|peak|max)")]
    private static partial Regex FieldStrengthWords();

    [GeneratedRegex(@"(shear|strain).?rate|rate.of.(shear|strain)|gamma.?dot|γ̇|scherrate|schergeschw")]
    private static partial Regex RateWords();

    [GeneratedRegex(@"stress|schubspannung|^tau[^a-z]")]
    private static partial Regex StressWords();

    [GeneratedRegex(@"vis[ck]|^eta[^a-z]")]
    private static partial Regex ViscosityWords();

    [GeneratedRegex(@"gradient|(^|[^a-z])grad|∇|slope|electric.?field")]
    private static partial Regex GradientWords();

    [GeneratedRegex(@"flux|current.?dens")]
    private static partial Regex FluxWords();
}
