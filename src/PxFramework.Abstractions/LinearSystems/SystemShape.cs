using System.Collections.Concurrent;

namespace PxFramework;

/// <summary>
/// The pattern and the places of a <see cref="LinearSystem"/>, which later solves on the same mesh may share.
/// </summary>
internal sealed record SystemShape(int[] RowStarts, int[] Columns, double[] X, double[] Y)
{
    /// <summary>What solvers have found out about it, by its type.</summary>
    public ConcurrentDictionary<Type, object> Analyses { get; } = new();
}
