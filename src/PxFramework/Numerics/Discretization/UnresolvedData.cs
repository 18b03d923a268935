namespace PxFramework.Discretization;

/// <summary>Data with detail that the mesh is known to miss.</summary>
/// <param name="Key">The datum's key.</param>
/// <param name="Loads">The size of the missed load at each vertex, or empty for a coefficient.</param>
internal sealed record UnresolvedData(string Key, double[] Loads)
{
    public string Reason => $"{Key} has detail that is narrower than the mesh";
}
