namespace PxFramework;

/// <summary>The arrays given to <see cref="Mesh"/> are not a triangulation.</summary>
public sealed class InvalidMeshException : Exception
{
    internal InvalidMeshException(string message, int? triangle = null)
        : base(message) => Triangle = triangle;

    /// <summary>The index of the triangle at fault, if one is, so that a reader can name its place in a file.</summary>
    public int? Triangle { get; }
}
