namespace PxFramework;

/// <summary>Where the triangles of a renumbered or refined mesh lie in the user's, by which values per triangle go.</summary>
/// <param name="Triangles">The user's triangle that holds each.</param>
/// <param name="Count">The number of triangles in the user's mesh.</param>
internal sealed record TriangleOrigins(int[] Triangles, int Count);
