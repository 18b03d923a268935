namespace PxFramework;

/// <summary>Bounds on a figure of the true solution. They are as sure as those on the energy.</summary>
public sealed class Bracket
{
    internal Bracket(string name, string meaning, double one, double other)
    {
        Name = name;
        Meaning = meaning;
        Lower = Math.Min(one, other);
        Upper = Math.Max(one, other);
    }

    /// <summary>
    /// Its key in a summary: <c>integral</c>, <c>torsionConstant</c>, <c>work</c>, <c>flow</c> or <c>capacity</c>.
    /// </summary>
    public string Name { get; }

    /// <summary>What it is, in a few words.</summary>
    public string Meaning { get; }

    /// <summary>The lower bound.</summary>
    public double Lower { get; }

    /// <summary>The upper bound.</summary>
    public double Upper { get; }
}
