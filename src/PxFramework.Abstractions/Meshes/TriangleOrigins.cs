namespace PxFramework;

/// <summary>Where the triangles of a renumbered or refined mesh lie in the mesh that it was made from.</summary>
/// <param name="Triangles">The triangle of that mesh that holds each.</param>
/// <param name="Count">The number of triangles in that mesh.</param>
/// <param name="Earlier">That mesh's own origins.</param>
internal sealed record TriangleOrigins(int[] Triangles, int Count, TriangleOrigins? Earlier)
{
    /// <summary>
    /// Values for the triangles of any of the earlier meshes, on this one. Null if their number fits none.
    /// </summary>
    public double[]? Carry(double[] values) =>
        (values.Length == Count ? values : Earlier?.Carry(values)) is { } before
            ? Array.ConvertAll(Triangles, triangle => before[triangle])
            : null;

    /// <summary>The origins in the first mesh of all.</summary>
    public TriangleOrigins Flatten() => Earlier?.Flatten() is { } first
        ? new(Array.ConvertAll(Triangles, triangle => first.Triangles[triangle]), first.Count, null)
        : this;
}
