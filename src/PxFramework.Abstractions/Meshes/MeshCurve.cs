namespace PxFramework;

/// <summary>Edges that stand for a curve whose true shape is known. Refinement puts their new vertices on it.</summary>
/// <param name="edges">Two vertex indices per edge.</param>
/// <param name="project">Moves the midpoint of an edge onto the curve. It is called from one thread at a time.</param>
public sealed class MeshCurve(ReadOnlySpan<int> edges, Func<double, double, (double X, double Y)> project)
{
    private readonly int[] edges = edges.ToArray();

    /// <summary>Two vertex indices per edge.</summary>
    public ReadOnlySpan<int> Edges => edges;

    /// <summary>Moves the midpoint of an edge onto the curve.</summary>
    public Func<double, double, (double X, double Y)> Project => project;
}
