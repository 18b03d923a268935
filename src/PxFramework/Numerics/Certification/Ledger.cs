namespace PxFramework.Certification;

/// <summary>
/// Collects how far the two bounds lie from the discrete energy, where that comes from, and why they are no proof.
/// </summary>
/// <param name="shares">Each triangle's gap, in working units. They are added to.</param>
internal sealed class Ledger(double[] shares)
{
    private readonly List<string> reasons = [];

    /// <summary>Each triangle's part of the distance between the bounds.</summary>
    public double[] Shares => shares;

    /// <summary>The upper bound less the discrete energy.</summary>
    public double Raise { get; private set; }

    public bool HasLower { get; private set; } = true;

    public bool HasUpper { get; private set; } = true;

    /// <summary>Whether no finer mesh would make both bounds finite.</summary>
    public bool IsHopeless { get; private set; }

    public IReadOnlyList<string> Reasons => reasons;

    /// <summary>Moves the upper bound up and the lower one down. An estimate that is not a number is left out.</summary>
    public void Widen(int triangle, double up, double down)
    {
        if (double.IsFinite(up + down))
        {
            Raise += up;
            shares[triangle] = Math.Max(0, shares[triangle] + up + down);
        }
    }

    public void Note(string reason)
    {
        if (!reasons.Contains(reason))
        {
            reasons.Add(reason);
        }
    }

    public void LoseLower(string reason, bool isHopeless)
    {
        HasLower = false;
        IsHopeless |= isHopeless;
        reasons.Insert(0, $"there is no finite lower bound: {reason}");
    }

    public void LoseUpper(string reason)
    {
        if (HasUpper)
        {
            reasons.Insert(0, $"there is no finite upper bound: {reason}");
        }

        HasUpper = false;
        IsHopeless = true;
    }
}
