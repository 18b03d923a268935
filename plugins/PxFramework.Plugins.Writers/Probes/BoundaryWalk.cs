namespace PxFramework.Plugins.Writers.Probes;

/// <summary>Puts the edges of a boundary in order along the curve.</summary>
internal sealed class BoundaryWalk
{
    private readonly Mesh mesh;

    /// <summary>For each vertex, the other ends of its edges that are still to be walked.</summary>
    private readonly Dictionary<int, HashSet<int>> open = [];

    private readonly Dictionary<(int From, int To), int> triangleOnLeft = [];

    public BoundaryWalk(Mesh mesh, MeshBoundary boundary)
    {
        this.mesh = mesh;
        for (int i = 0; i < boundary.Edges.Length; i++)
        {
            int end = boundary.Edges[i];
            int other = boundary.Edges[i ^ 1];
            if (end != other && !open.TryAdd(end, [other]))
            {
                open[end].Add(other);
            }
        }

        for (int i = 0; i < mesh.Triangles.Length; i++)
        {
            int from = mesh.Triangles[i];
            int to = mesh.Triangles[i % 3 == 2 ? i - 2 : i + 1];
            if (open.TryGetValue(from, out HashSet<int>? others) && others.Contains(to))
            {
                triangleOnLeft[(from, to)] = i / 3;
            }
        }
    }

    /// <summary>The connected pieces: open ones, then closed ones, each kind from the least x and then the least y.</summary>
    public IEnumerable<Step[]> Pieces()
    {
        int[] vertices = [.. open.Keys.OrderBy(vertex => (mesh.X[vertex], mesh.Y[vertex]))];
        foreach (int start in vertices.Where(vertex => open[vertex].Count % 2 == 1).Concat(vertices))
        {
            if (open[start].Count > 0)
            {
                List<int> path = WalkFrom(start);
                if (!IsForwards(path))
                {
                    path.Reverse();
                }

                yield return [.. path.Zip(path.Skip(1), StepOver)];
            }
        }
    }

    private List<int> WalkFrom(int vertex)
    {
        List<int> path = [vertex];
        while (open[vertex].Count > 0)
        {
            int next = open[vertex].Min();
            open[vertex].Remove(next);
            open[next].Remove(vertex);
            path.Add(vertex = next);
        }

        return path;
    }

    /// <summary>
    /// On the outline the domain is to be on the left. Inside, the normal on the right is to be that of
    /// <see cref="Solution.InteriorFluxes"/>.
    /// </summary>
    private bool IsForwards(List<int> path)
    {
        (int From, int To)[] edges = [.. path.Zip(path.Skip(1))];
        foreach ((int from, int to) in edges)
        {
            if (triangleOnLeft.ContainsKey((from, to)) != triangleOnLeft.ContainsKey((to, from)))
            {
                return triangleOnLeft.ContainsKey((from, to));
            }
        }

        double X(int vertex) => mesh.X[vertex] - mesh.X[path[0]];
        double Y(int vertex) => mesh.Y[vertex] - mesh.Y[path[0]];
        return path[0] == path[^1] ? edges.Sum(edge => X(edge.From) * Y(edge.To) - X(edge.To) * Y(edge.From)) > 0
            : Math.Abs(X(path[^1])) > Math.Abs(Y(path[^1])) ? X(path[^1]) < 0
            : Y(path[^1]) > 0;
    }

    private Step StepOver(int from, int to) => triangleOnLeft.TryGetValue((from, to), out int triangle)
        ? new Step(from, to, triangle, IsOnLeft: true)
        : new Step(from, to, triangleOnLeft[(to, from)], IsOnLeft: false);

    /// <summary>An edge, and its triangle: the one on the left if there is one.</summary>
    internal readonly record struct Step(int From, int To, int Triangle, bool IsOnLeft);
}
