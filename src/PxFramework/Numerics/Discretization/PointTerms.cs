using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>A point's source or value, at one of its places.</summary>
/// <param name="Name">The point's name.</param>
/// <param name="Triangle">A triangle that holds the place.</param>
/// <param name="S">The place's weight on the triangle's corner 1.</param>
/// <param name="T">That on corner 2.</param>
/// <param name="Source">The source, or null for a value.</param>
internal sealed record PlacedPoint(string Name, int Triangle, double S, double T, double? Source);

/// <summary>Finds the problem's points on the mesh, adds their sources to the load, and fixes their values.</summary>
internal sealed class PointTerms(Mesh mesh, Mistakes mistakes)
{
    /// <summary>
    /// A point is at a vertex if its weight there is this near to 1, so that a place written with seven digits serves.
    /// </summary>
    private const double AtVertex = 1e-4;

    public List<PlacedPoint> Points { get; } = [];

    /// <param name="name">The point's name.</param>
    /// <param name="condition">Its source or value.</param>
    /// <param name="boundary">Takes a value.</param>
    /// <param name="load">Takes a source.</param>
    public void Add(string name, PointCondition condition, BoundaryTerms boundary, double[] load)
    {
        string path = $"problem.points.{name}";
        var data = new CheckedField(
            condition.Data, $"{path}.{(condition.IsValue ? "value" : "source")}", Requirement.Finite, mistakes);
        var vertices = new List<int>();
        foreach ((double x, double y) in Places(name, condition))
        {
            if (mesh.Locator.Find(x, y) is not var (triangle, s, t))
            {
                mistakes.Add($"{path}.at is {Place.Of(x, y)}, which is outside the domain; move it inside.");
                continue;
            }

            (int Vertex, double Weight)[] shares = [.. mesh.Corners.AsSpan(3 * triangle, 3).ToArray().Zip([1 - s - t, s, t])];
            (int nearest, double weight) = shares.MaxBy(share => share.Weight);
            Points.Add(new PlacedPoint(name, triangle, s, t, condition.IsValue ? null : data.At((x, y))));
            if (Points[^1].Source is { } source)
            {
                Array.ForEach(shares, share => load[share.Vertex] += share.Weight * source);
            }
            else if (weight < 1 - AtVertex)
            {
                mistakes.Add($"{path}.at is {Place.Of(x, y)}, and a value needs a vertex. "
                    + $"Move it to {mesh.Describe(nearest)}, or give the mesh a vertex there.");
            }

            vertices.Add(nearest);
        }

        if (condition.IsValue)
        {
            boundary.FixPoint(name, [.. vertices], data);
        }
    }

    private IEnumerable<(double X, double Y)> Places(string name, PointCondition condition)
    {
        if (condition.At is null && mesh.Points.Count == 0)
        {
            mistakes.Add($"problem.points.{name}.at is missing, and the mesh has no named points; give it as [x, y].");
            return [];
        }

        return condition.At is { } at
            ? [at]
            : GroupLookup.Find(mesh.Points, name, "points", mistakes)
                .SelectMany(point => point.Vertices.ToArray()).Distinct().Select(v => (mesh.XArray[v], mesh.YArray[v]));
    }
}
