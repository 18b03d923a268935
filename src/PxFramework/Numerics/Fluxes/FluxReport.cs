using System.Collections;
using static System.FormattableString;

namespace PxFramework.Fluxes;

/// <summary>The fluxes of a result in the problem's own units, and which of them are not resolved.</summary>
/// <param name="ByName">∮ σ·n over each named boundary.</param>
/// <param name="Load">∫ f − ∫ c u. The fluxes through the whole boundary add up to minus this.</param>
/// <param name="UnresolvedNames">The boundaries whose flux is in doubt.</param>
/// <param name="UnresolvedTriangles">The triangles whose flux is in doubt, or null.</param>
internal sealed record FluxReport(
    OrderedDictionary<string, double> ByName, double Load, IReadOnlyList<string> UnresolvedNames, BitArray? UnresolvedTriangles)
{
    /// <summary>Fewer triangles than this share are flagged, but not worth a warning.</summary>
    private const double Noticeable = 0.05;

    /// <summary>See <see cref="Overflow"/>.</summary>
    public (string Name, string Warning)[] Overflows { get; init; } = [];

    /// <summary>In a rigid zone the flux is not unique, which is no fault of the result.</summary>
    public void Warn(RunContext run, BitArray? rigid)
    {
        Array.ForEach(Overflows, overflow => run.Warn(overflow.Warning));
        if (UnresolvedNames.Count > 0)
        {
            run.Warn(Invariant($"The flux through {string.Join(", ", UnresolvedNames)} is not resolved to 0.1%, ")
                + "because the gradient that carries it is near rounding. u is not affected.");
        }

        if (UnresolvedTriangles is { } flags
            && Enumerable.Range(0, flags.Length).Count(t => flags[t] && rigid?[t] != true) is var count
            && count > Noticeable * flags.Length)
        {
            run.Warn(Invariant($"The flux on {count:N0} of {flags.Length:N0} triangles is not resolved, ")
                + "because their gradient is near rounding; "
                + "see fluxResolved in the VTU file. u is not affected.");
        }
    }
}
