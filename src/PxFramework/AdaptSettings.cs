namespace PxFramework;

/// <summary>The <c>adapt</c> section. What is null keeps its default.</summary>
public sealed record AdaptSettings
{
    /// <summary>The <see cref="EnergyBounds.Error"/> to reach.</summary>
    public double? Tolerance { get; init; }

    /// <summary>No refined mesh has more.</summary>
    public int? MaxVertices { get; init; }
}
