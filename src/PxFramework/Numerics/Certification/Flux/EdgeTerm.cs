namespace PxFramework.Certification.Flux;

/// <summary>An edge with a Neumann or Robin condition, in working units.</summary>
/// <param name="From">One of its vertices.</param>
/// <param name="AtFrom">∮ (h − α u) φ for that vertex.</param>
/// <param name="AtTo">The same for the other.</param>
/// <param name="Mass">∮ α.</param>
internal sealed record EdgeTerm(int From, double AtFrom, double AtTo, double Mass)
{
    /// <summary>What τ sends through the edge beyond ∮ (h − α u). Only an edge with a mass can have any.</summary>
    public double Slack { get; set; }

    /// <summary>What the slack adds to the gap.</summary>
    public double SlackGap => Mass > 0 ? Slack * (Slack / Mass) / 2 : 0;

    public double At(int vertex) => vertex == From ? AtFrom : AtTo;
}
