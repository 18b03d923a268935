namespace PxFramework;

/// <summary>A set of edges that can have its own condition: a part of the outline, or an interior curve.</summary>
/// <param name="name">The name, if it has one.</param>
/// <param name="number">The number, if it has one.</param>
/// <param name="edges">Two vertex indices per edge. The same index twice stands for a single vertex.</param>
public sealed class MeshBoundary(string? name, int? number, ReadOnlySpan<int> edges) : MeshGroup(name, number)
{
    private readonly int[] edges = edges.ToArray();

    /// <summary>Two vertex indices per edge. The same index twice stands for a single vertex.</summary>
    public ReadOnlySpan<int> Edges => edges;

    /// <summary>The condition that holds here when the problem names none.</summary>
    public BoundaryDefault Default { get; init; }

    /// <summary>For a curved boundary: moves the midpoint of an edge onto the curve when the mesh is refined.</summary>
    public Func<double, double, (double X, double Y)>? Project { get; init; }

    /// <summary>The same boundary on another mesh.</summary>
    internal MeshBoundary With(ReadOnlySpan<int> otherEdges) =>
        new(Name, Number, otherEdges) { Default = Default, Project = Project };
}
