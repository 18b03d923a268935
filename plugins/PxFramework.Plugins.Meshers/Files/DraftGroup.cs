namespace PxFramework.Plugins.Meshers.Files;

/// <summary>The edges or triangles that a file puts under one name or number.</summary>
internal sealed class DraftGroup
{
    public string? Name { get; set; }

    public int? Number { get; init; }

    public BoundaryDefault Default { get; set; }

    /// <summary>Triangles, or pairs of nodes.</summary>
    public List<int> Members { get; } = [];
}
