namespace PxFramework;

/// <summary>How far a result is from the true solution, and not only from that of the discrete problem.</summary>
public sealed class EnergyBounds
{
    internal EnergyBounds()
    {
    }

    /// <summary>A lower bound on the true energy, or −∞ where there is none.</summary>
    public double Lower { get; internal init; } = double.NegativeInfinity;

    /// <summary>An upper bound on the true energy, or +∞ where there is none.</summary>
    public double Upper { get; internal init; } = double.PositiveInfinity;

    /// <summary>Their difference over ∫ σ·∇u. It goes with the square of the relative error in ∇u.</summary>
    public double Error { get; internal init; } = double.PositiveInfinity;

    /// <summary>Whether both are finite and proved, up to rounding. Otherwise see <see cref="Reasons"/>.</summary>
    public bool IsGuaranteed => Reasons.Count == 0;

    /// <summary>Why the bounds are only estimates, or why one is infinite.</summary>
    public IReadOnlyList<string> Reasons { get; internal set; } = [];

    /// <summary>What else follows from the bounds, such as a flow rate or a capacity.</summary>
    public IReadOnlyList<Bracket> Brackets { get; internal init; } = [];

    /// <summary>
    /// Each triangle's part of <see cref="Error"/>, or empty. Where that is infinite, they only say where to look.
    /// </summary>
    public ReadOnlySpan<double> Shares => ShareArray;

    internal double[] ShareArray { get; init; } = [];

    /// <summary>What the mesh is known to miss of the data, so that a small <see cref="Error"/> means nothing.</summary>
    internal string? MissedData { get; init; }

    /// <summary>Whether nothing flows on this mesh, while the bounds leave room for a flow.</summary>
    internal bool IsRestInDoubt { get; init; }

    /// <summary>Whether the problem itself has no finite bound, so that no mesh will give one.</summary>
    internal bool IsHopeless { get; init; }
}
