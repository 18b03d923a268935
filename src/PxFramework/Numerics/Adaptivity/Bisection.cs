using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PxFramework.Discretization;

namespace PxFramework.Adaptivity;

/// <summary>
/// Rivara's longest-edge bisection. A triangle is cut only together with its neighbour on that edge, so the mesh stays
/// conforming,
/// and no angle falls below half of the least at the start. It needs no labels, so it works from any mesh.
/// </summary>
internal sealed class Bisection
{
    /// <summary>
    /// Coordinates have 16 digits, and a shorter edge than this share of them would keep fewer than five.
    /// </summary>
    private const double Shortest = 1e-11;

    /// <summary>
    /// A new vertex moves towards its curve by at most this share of the height of the triangle that it moves into.
    /// </summary>
    private const double MostMove = 0.5;

    private readonly List<double> x, y;
    private readonly List<int> corners, twins, origins;
    private readonly NamedEdges named;

    public Bisection(Mesh coarse)
    {
        x = [.. coarse.XArray];
        y = [.. coarse.YArray];
        corners = [.. coarse.Corners];
        twins = [.. Sides.Twins(coarse)];
        origins = [.. Enumerable.Range(0, coarse.TriangleCount)];
        named = new NamedEdges(coarse);
        Coarse = coarse;
    }

    /// <summary>Hears of each cut: the triangle, which keeps its first half, and the new one.</summary>
    public Action<int, int>? OnCut { get; set; }

    public Mesh Coarse { get; }

    public int VertexCount => x.Count;

    public int TriangleCount => origins.Count;

    /// <summary>The two vertices that each new one lies between.</summary>
    public List<(int From, int To)> Parents { get; } = [];

    public ReadOnlySpan<int> CornersOf(int triangle) => CollectionsMarshal.AsSpan(corners).Slice(3 * triangle, 3);

    /// <summary>
    /// Cuts a triangle in two, and first those along its path of longest edges. Returns false if it is too small.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Cut(int triangle)
    {
        int own = Longest(triangle), from = corners[own];
        if (Square(own) < Shortest * Shortest * Math.Max(x[from] * x[from] + y[from] * y[from], 1e-200))
        {
            return false;
        }

        for (bool isDone = false; !isDone;)
        {
            int side = Longest(triangle);
            while (twins[side] >= 0 && Longest(twins[side] / 3) is var next && next != twins[side])
            {
                side = next;
            }

            isDone = side / 3 == triangle || (twins[side] >= 0 && twins[side] / 3 == triangle);
            CutEdge(side);
        }

        return true;
    }

    public Mesh ToMesh()
    {
        var outline = new List<int>();
        double area = 0;
        for (int side = 0; side < twins.Count; side++)
        {
            area += side % 3 == 0 ? TwiceArea(side, x[corners[side + 1]], y[corners[side + 1]]) / 2 : 0;
            if (twins[side] < 0)
            {
                outline.AddRange(corners[side], corners[Sides.Next(side)]);
            }
        }

        int[] roots = [.. origins];
        var parts = new MeshParts(
            named.Boundaries(), [.. Coarse.Regions.Select(region =>
                Carry(region, roots))], [.. Coarse.Points], named.Curves());
        return new Mesh([.. x], [.. y], [.. corners], [.. outline], named.HasMoved ? area : Coarse.Area, parts)
        {
            Origins = new(roots, Coarse.TriangleCount, Coarse.Origins),
            HasExactShape = Coarse.HasExactShape,
            Ancestors = Coarse.Origins is null ? [.. Coarse.Ancestors, Coarse] : Coarse.Ancestors,
        };
    }

    private MeshRegion Carry(MeshRegion region, int[] roots)
    {
        var isIn = new bool[Coarse.TriangleCount];
        foreach (int t in region.Triangles)
        {
            isIn[t] = true;
        }

        return new MeshRegion(
            region.Name, region.Number, [.. Enumerable.Range(0, roots.Length).Where(t => isIn[roots[t]])]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Square(int side)
    {
        int from = corners[side], to = corners[Sides.Next(side)];
        return (x[to] - x[from]) * (x[to] - x[from]) + (y[to] - y[from]) * (y[to] - y[from]);
    }

    /// <summary>Ties go by the edges' keys, so that all triangles agree on one order and every path ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Longest(int triangle)
    {
        int best = 3 * triangle;
        double longest = Square(3 * triangle);
        for (int side = best + 1; side < 3 * triangle + 3; side++)
        {
            double square = Square(side);
            (best, longest) = square > longest || (square == longest && KeyOf(side) > KeyOf(best))
                ? (side, square)
                : (best, longest);
        }

        return best;
    }

    private long KeyOf(int side) => BoundaryTerms.Key(corners[side], corners[Sides.Next(side)]);

    /// <summary>Twice the area of a side's triangle, with the side's far end at another place.</summary>
    private double TwiceArea(int side, double endX, double endY)
    {
        int from = corners[side], apex = corners[Sides.Previous(side)];
        return (endX - x[from]) * (y[apex] - y[from]) - (endY - y[from]) * (x[apex] - x[from]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CutEdge(int side)
    {
        int from = corners[side];
        int to = corners[Sides.Next(side)];
        int twin = twins[side];
        int middle = x.Count;
        (double atX, double atY) = ((x[from] + x[to]) / 2, (y[from] + y[to]) / 2);
        if (named.Split(from, to, middle) is { } project)
        {
            (double onX, double onY) = project(atX, atY);
            double share = Math.Min(Room(side, atX, atY, onX, onY), twin < 0 ? 1 : Room(twin, atX, atY, onX, onY));
            (atX, atY) = share >= 1 ? (onX, onY) : share > 0 ? (double.Lerp(atX, onX, share),
                double.Lerp(atY, onY, share)) : (atX, atY);
        }

        x.Add(atX);
        y.Add(atY);
        Parents.Add((from, to));
        int rest = Halve(side, middle);
        if (twin >= 0)
        {
            int twinRest = Halve(twin, middle);
            Join(side, twinRest);
            Join(twin, rest);
        }
    }

    /// <summary>
    /// The share of the way from a side's midpoint to another place that leaves both halves of its triangle in shape.
    /// </summary>
    private double Room(int side, double atX, double atY, double onX, double onY)
    {
        int to = corners[Sides.Next(side)], apex = corners[Sides.Previous(side)];
        double before = TwiceArea(side, atX, atY);
        double after =
            Math.Min(TwiceArea(side, onX, onY), (x[to] - onX) * (y[apex] - onY) - (y[to] - onY) * (x[apex] - onX));
        return after >= before ? 1 : MostMove * before / (before - after);
    }

    /// <summary>
    /// Makes a side end at the new vertex, and returns the side of the new triangle that goes on from there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Halve(int side, int middle)
    {
        (int next, int rest) = (Sides.Next(side), corners.Count);
        int to = corners[next];
        int apex = corners[Sides.Previous(side)];
        int outside = twins[next];
        corners.AddRange(middle, to, apex);
        twins.AddRange(-1, -1, -1);
        origins.Add(origins[side / 3]);
        corners[next] = middle;
        Join(next, rest + 2);
        if (outside >= 0)
        {
            Join(rest + 1, outside);
        }

        OnCut?.Invoke(side / 3, rest / 3);
        return rest;
    }

    private void Join(int side, int twin)
    {
        twins[side] = twin;
        twins[twin] = side;
    }
}
