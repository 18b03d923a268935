namespace PxFramework;

/// <summary>What one region has of its own. The rest comes from the <see cref="Problem"/>.</summary>
public sealed class RegionData
{
    /// <summary>The exponent.</summary>
    public Field? P { get; init; }

    /// <summary>The material law.</summary>
    public ILaw? Law { get; init; }

    /// <summary>The source.</summary>
    public Field? F { get; init; }

    /// <summary>The coefficient.</summary>
    public Field? A { get; init; }

    /// <summary>The reaction.</summary>
    public Field? C { get; init; }
}
