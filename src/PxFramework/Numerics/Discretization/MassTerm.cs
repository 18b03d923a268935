using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>M(u, φ) = ∫ c u φ + ∮ α u φ, with consistent mass matrices.</summary>
internal sealed class MassTerm(Geometry geometry, double[]? reaction, IEnumerable<NaturalEdge> naturalEdges)
{
    /// <summary>c on each triangle, or null where there is no reaction.</summary>
    public double[]? Reaction => reaction;

    public NaturalEdge[] RobinEdges { get; } = [.. naturalEdges.Where(edge => edge.MassBetween > 0)];

    public bool IsZero => reaction is null && RobinEdges.Length == 0;

    /// <summary>Adds factor · M u to <paramref name="sum"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double factor, double[] u, double[] sum)
    {
        int[] corners = geometry.Corners;
        for (int t = 0; t < reaction?.Length; t++)
        {
            int a = corners[3 * t], b = corners[3 * t + 1], c = corners[3 * t + 2];
            double weight = factor * reaction[t] * geometry.Area[t] / 12, total = u[a] + u[b] + u[c];
            sum[a] += weight * (total + u[a]);
            sum[b] += weight * (total + u[b]);
            sum[c] += weight * (total + u[c]);
        }

        foreach (NaturalEdge edge in RobinEdges)
        {
            sum[edge.From] += factor * (edge.MassFrom * u[edge.From] + edge.MassBetween * u[edge.To]);
            sum[edge.To] += factor * (edge.MassTo * u[edge.To] + edge.MassBetween * u[edge.From]);
        }
    }

    /// <summary>M 1, the mass that belongs to each vertex.</summary>
    public double[] Lumped(int vertices)
    {
        var lumped = new double[vertices];
        if (!IsZero)
        {
            Add(1, [.. Enumerable.Repeat(1.0, vertices)], lumped);
        }

        return lumped;
    }
}
