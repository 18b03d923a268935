namespace PxFramework;

/// <summary>A set of triangles that can have its own coefficients.</summary>
/// <param name="name">The name, if it has one.</param>
/// <param name="number">The number, if it has one.</param>
/// <param name="triangles">Triangle indices, from 0.</param>
public sealed class MeshRegion(string? name, int? number, ReadOnlySpan<int> triangles) : MeshGroup(name, number)
{
    private readonly int[] triangles = triangles.ToArray();

    /// <summary>Triangle indices, from 0.</summary>
    public ReadOnlySpan<int> Triangles => triangles;
}
