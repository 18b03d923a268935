namespace PxFramework;

/// <summary>Vertices that a problem can give a point source or a value.</summary>
/// <param name="name">The name, if it has one.</param>
/// <param name="number">The number, if it has one.</param>
/// <param name="vertices">Vertex indices, from 0.</param>
public sealed class MeshPoint(string? name, int? number, ReadOnlySpan<int> vertices) : MeshGroup(name, number)
{
    private readonly int[] vertices = vertices.ToArray();

    /// <summary>Vertex indices, from 0.</summary>
    public ReadOnlySpan<int> Vertices => vertices;
}
