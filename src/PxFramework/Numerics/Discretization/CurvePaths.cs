namespace PxFramework.Discretization;

/// <summary>
/// Joins edges into paths, and gives each a direction that does not depend on the mesh file. The normal on its right points
/// out of a closed path. On an open one it points towards greater x, or towards greater y if the ends differ more in x than in y.
/// </summary>
internal static class CurvePaths
{
    public static IEnumerable<(int From, int To)> Edges(Mesh mesh, IEnumerable<long> keys) =>
        Of(mesh, keys).SelectMany(path => path.Zip(path.Skip(1)));

    /// <summary>The vertices of each path. A closed one ends with its first. Paths end where three edges meet.</summary>
    public static List<List<int>> Of(Mesh mesh, IEnumerable<long> keys)
    {
        HashSet<long> left = [.. keys.Where(key => BoundaryTerms.Ends(key) is var (from, to) && from != to)];
        ILookup<int, int> neighbours = left.Select(BoundaryTerms.Ends)
            .SelectMany(edge => new[] { edge, (From: edge.To, To: edge.From) }).ToLookup(edge => edge.From, edge => edge.To);
        var paths = new List<List<int>>();
        foreach (IGrouping<int, int> start in neighbours.OrderBy(vertex => vertex.Count() == 2))
        {
            foreach (int second in start.Where(second => left.Remove(BoundaryTerms.Key(start.Key, second))))
            {
                List<int> path = [start.Key, second];
                while (neighbours[path[^1]].ToArray() is [var one, var other]
                    && (one == path[^2] ? other : one) is var next && left.Remove(BoundaryTerms.Key(path[^1], next)))
                {
                    path.Add(next);
                }

                paths.Add(IsForward(mesh, path) ? path : [.. Enumerable.Reverse(path)]);
            }
        }

        return paths;
    }

    private static bool IsForward(Mesh mesh, List<int> path)
    {
        double[] x = mesh.XArray;
        double[] y = mesh.YArray;
        int first = path[0];
        double dx = x[path[^1]] - x[first], dy = y[path[^1]] - y[first];
        return first == path[^1]
            ? path.Zip(path.Skip(1), (a, b) => (x[a] - x[first]) * (y[b] - y[first]) - (x[b] - x[first]) * (y[a] - y[first]))
                .Sum() > 0
            : Math.Abs(dx) > Math.Abs(dy) ? dx < 0 : dy > 0;
    }
}
