using static System.FormattableString;

namespace PxFramework.Adaptivity;

/// <summary>All meshes bound the same energy, so no lower bound may pass an upper one.</summary>
internal sealed class BracketWatch
{
    private (double Lower, double Upper) proved = (double.NegativeInfinity, double.PositiveInfinity);
    private (double Lower, double Upper) last = (double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Says which bounds that were called guaranteed have crossed, if any have.</summary>
    public string? Contradiction { get; private set; }

    /// <summary>Whether the last two brackets are apart, so that one of the estimates is wrong.</summary>
    public bool HasJumped { get; private set; }

    public void Note(EnergyBounds bounds)
    {
        HasJumped = Math.Max(last.Lower, bounds.Lower) > Math.Min(last.Upper, bounds.Upper);
        last = (bounds.Lower, bounds.Upper);
        if (bounds.IsGuaranteed)
        {
            proved = (Math.Max(proved.Lower, bounds.Lower), Math.Min(proved.Upper, bounds.Upper));
        }

        if (proved.Lower > proved.Upper)
        {
            Contradiction = Invariant($"one mesh gives the lower bound {proved.Lower:G9}, and another the upper bound ")
                + Invariant($"{proved.Upper:G9}, so the meshes do not hold the same problem");
        }
    }
}
