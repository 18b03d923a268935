using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>A point's source or value, at one of its places.</summary>
/// <param name="Name">The point's name.</param>
/// <param name="Triangle">A triangle that holds the place.</param>
/// <param name="S">The place's weight on the triangle's corner 1.</param>
/// <param name="T">That on corner 2.</param>
/// <param name="Source">The source, or null for a value.</param>
internal sealed record PlacedPoint(string Name, int Triangle, double S, double T, double? Source)
{
    /// <summary>The vertex that a value was given to, if that is visibly beside its place.</summary>
    public string? MovedTo { get; init; }
}

/// <summary>Finds the problem's points on the mesh, adds their sources to the load, and fixes their values.</summary>
internal sealed class PointTerms(Mesh mesh, Mistakes mistakes)
{
    /// <summary>
    /// A point is at a vertex if its weight there is this near to 1, so that a place written with seven digits serves.
    /// </summary>
    private const double AtVertex = 1e-4;

    /// <summary>A move by less than this share of the coordinates is the rounding of their seventh digit.</summary>
    private const double Digits = 1e-6;

    /// <summary>The name and the value of each vertex that a point has fixed.</summary>
    private readonly Dictionary<int, (string Name, double Value)> taken = [];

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
        foreach ((double X, double Y) place in Places(name, condition))
        {
            (double x, double y) = condition.IsValue ? Snap(place) : place;
            if (mesh.Locator.Find(x, y) is not var (triangle, s, t))
            {
                mistakes.Add($"{path}.at is {Place.Of(x, y)}, which is outside the domain; move it inside.");
                continue;
            }

            (int Vertex, double Weight)[] shares = Shares(mesh, triangle, s, t);
            (int nearest, double weight) = shares.MaxBy(share => share.Weight);
            bool isMoved = double.Hypot(x - place.X, y - place.Y) > Digits * (double.Hypot(x, y) + Math.Sqrt(mesh.Area));
            Points.Add(new PlacedPoint(name, triangle, s, t, condition.IsValue ? null : data.At((x, y)))
            {
                MovedTo = isMoved ? Place.Of(x, y) : null,
            });
            if (Points[^1].Source is { } source)
            {
                Array.ForEach(shares, share => load[share.Vertex] += share.Weight * source);
            }
            else if (weight < 1 - AtVertex)
            {
                mistakes.Add($"{path}.at is {Place.Of(x, y)}, and a value needs a vertex. "
                    + $"Move it to {mesh.Describe(nearest)}, or give the mesh a vertex there.");
            }
            else
            {
                Take(nearest, name, data.At((x, y)));
            }

            vertices.Add(nearest);
        }

        if (condition.IsValue)
        {
            boundary.FixPoint(name, [.. vertices], data);
        }
    }

    private static (int Vertex, double Weight)[] Shares(Mesh mesh, int triangle, double s, double t) =>
        [.. mesh.Corners.AsSpan(3 * triangle, 3).ToArray().Zip([1 - s - t, s, t])];

    /// <summary>The vertex at a place, on the coarsest mesh that has one, so that refinement cannot move or lose it.</summary>
    private (double X, double Y) Snap((double X, double Y) place)
    {
        foreach (Mesh level in mesh.Ancestors.Append(mesh))
        {
            if (level.Locator.Find(place.X, place.Y) is var (triangle, s, t)
                && Shares(level, triangle, s, t).MaxBy(share => share.Weight) is (var vertex, >= 1 - AtVertex))
            {
                return (level.XArray[vertex], level.YArray[vertex]);
            }
        }

        return place;
    }

    private void Take(int vertex, string name, double value)
    {
        if (!taken.TryAdd(vertex, (name, value)) && taken[vertex].Value != value)
        {
            mistakes.Add($"problem.points.{taken[vertex].Name} and problem.points.{name} give two values to the vertex at "
                + $"{mesh.Describe(vertex)}; remove one, or give the mesh a vertex for each.");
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
