namespace PxFramework;

/// <summary>All that a mesh names or knows beyond its triangles.</summary>
internal sealed record MeshParts(MeshBoundary[] Boundaries, MeshRegion[] Regions, MeshPoint[] Points, MeshCurve[] Curves);
