using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>Cuts every triangle into four. The old vertices keep their numbers, and triangle t becomes 4t to 4t + 3.</summary>
internal sealed class UniformRefinement
{
    private readonly DirectedEdges edges;

    /// <summary>The new vertex on each directed edge, or 0 while there is none.</summary>
    private readonly int[] midpoints;
    private readonly List<double> x;
    private readonly List<double> y;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public UniformRefinement(Mesh coarse)
    {
        edges = new DirectedEdges(coarse);
        midpoints = new int[coarse.Corners.Length];
        x = [.. coarse.XArray];
        y = [.. coarse.YArray];
        var corners = new List<int>(4 * coarse.Corners.Length);
        for (int i = 0; i < coarse.Corners.Length; i += 3)
        {
            int a = coarse.Corners[i], b = coarse.Corners[i + 1],
                c = coarse.Corners[i + 2], ab = Midpoint(a, b), bc = Midpoint(b, c), ca = Midpoint(c, a);
            corners.AddRange(a, ab, ca, ab, b, bc, ca, bc, c, ab, bc, ca);
        }

        MeshBoundary[] boundaries = [.. coarse.Boundaries.Select(part => part.With(Halve(part.Edges, part.Project)))];
        MeshCurve[] curves = [.. coarse.Curves.Select(curve => new MeshCurve(Halve(curve.Edges, curve.Project), curve.Project))];
        MeshRegion[] regions = [.. coarse.Regions.Select(
            region => new MeshRegion(region.Name, region.Number, [.. region.Triangles.ToArray().SelectMany(t => Enumerable.Range(4 * t, 4))]))];
        try
        {
            Fine = new Mesh([.. x], [.. y], [.. corners], boundaries, regions)
            {
                Points = coarse.Points,
                Curves = curves,
                HasExactShape = coarse.HasExactShape,
                Ancestors = [.. coarse.Ancestors, coarse],
            };
        }
        catch (InvalidMeshException exception)
        {
            throw new InputException(
                $"mesh.refine: after refinement, {exception.Message.Split(';')[0]}. Start from a finer mesh, or refine less.", exception);
        }
    }

    public Mesh Fine { get; }

    /// <summary>The two old vertices that each new one lies between.</summary>
    public List<(int From, int To)> Parents { get; } = [];

    private int Midpoint(int from, int to)
    {
        int forward = edges.Find(from, to), backward = edges.Find(to, from), edge = forward < 0
            ? backward : backward < 0 ? forward : Math.Min(forward, backward);
        if (midpoints[edge] == 0)
        {
            midpoints[edge] = x.Count;
            x.Add((x[from] + x[to]) / 2);
            y.Add((y[from] + y[to]) / 2);
            Parents.Add((from, to));
        }

        return midpoints[edge];
    }

    private int[] Halve(ReadOnlySpan<int> whole, Func<double, double, (double X, double Y)>? project)
    {
        var ends = new List<int>();
        for (int i = 0; i < whole.Length; i += 2)
        {
            int from = whole[i], to = whole[i + 1], middle = from == to ? from : Midpoint(from, to);
            ends.AddRange(from == to ? [from, to] : [from, middle, middle, to]);
            if (from != to && project is not null)
            {
                (x[middle], y[middle]) = project(x[middle], y[middle]);
            }
        }

        return [.. ends];
    }
}
