namespace PxFramework.Plugins.Meshers.Files;

/// <summary>The points, edges or triangles that a file puts under one name or number.</summary>
internal sealed class DraftGroup
{
    public string? Name { get; set; }

    public int? Number { get; init; }

    public BoundaryDefault Default { get; set; }

    /// <summary>Nodes, pairs of nodes, or triangles.</summary>
    public List<int> Members { get; } = [];

    /// <summary>For messages.</summary>
    public string Label => Name is { Length: > 0 } ? $"'{Name}'" : FormattableString.Invariant($"{Number}");
}
