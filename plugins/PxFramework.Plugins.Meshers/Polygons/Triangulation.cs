using NetTopologySuite.Algorithm;

namespace PxFramework.Plugins.Meshers.Polygons;

/// <summary>A side of the polygon, between two of its corners. It may be a chord that stands for an arc of a circle.</summary>
internal sealed record Side(int From, int To, string Name, Circle? Circle);

/// <summary>
/// A constrained Delaunay triangulation of a polygon, kept so by flips. Half-edge h belongs to triangle h / 3,
/// and runs counter-clockwise from corner h to corner <see cref="Next"/>(h).
/// </summary>
internal sealed class Triangulation
{
    /// <summary>The opposite half-edge, or on the outline the complement of the side's index.</summary>
    private readonly List<int> twins = [];
    private readonly Stack<int> suspects = [];

    public List<double> X { get; } = [];

    public List<double> Y { get; } = [];

    public List<int> Corners { get; } = [];

    /// <summary>The triangles that were made or changed, for the refinement to look at.</summary>
    public Queue<int> Changed { get; } = [];

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    public int Twin(int edge) => twins[edge];

    public int AddVertex(double x, double y)
    {
        X.Add(x);
        Y.Add(y);
        return X.Count - 1;
    }

    public double Distance(int a, int b) => Math.Sqrt((X[a] - X[b]) * (X[a] - X[b]) + (Y[a] - Y[b]) * (Y[a] - Y[b]));

    /// <summary>1 if the point is to the left of the line from a to b, −1 to the right, and 0 on it. The sign is exact.</summary>
    public int SideOf(int a, int b, double x, double y) => CGAlgorithmsDD.OrientationIndex(X[a], Y[a], X[b], Y[b], x, y);

    /// <summary>Whether the point is inside a triangle's circumcircle by more than rounding, so that flips cannot cycle.</summary>
    public bool InCircle(int triangle, double x, double y)
    {
        int a = Corners[3 * triangle], b = Corners[3 * triangle + 1], c = Corners[3 * triangle + 2];
        double ax = X[a] - x, ay = Y[a] - y, bx = X[b] - x, by = Y[b] - y, cx = X[c] - x, cy = Y[c] - y;
        double la = ax * ax + ay * ay, lb = bx * bx + by * by, lc = cx * cx + cy * cy;
        double size = la * (Math.Abs(
            bx * cy) + Math.Abs(by * cx)) + lb * (Math.Abs(cx * ay) + Math.Abs(cy * ax)) + lc * (Math.Abs(ax * by) + Math.Abs(ay * bx));
        return la * (bx * cy - by * cx) + lb * (cx * ay - cy * ax) + lc * (ax * by - ay * bx) > 1e-14 * size;
    }

    /// <summary>Takes any triangulation of the polygon, clockwise as NetTopologySuite gives it, and makes it Delaunay.</summary>
    public void Start(int[][] triangles, List<Side> sides)
    {
        var open = new Dictionary<(int, int), int>();
        foreach (int[] corners in triangles)
        {
            int first = 3 * AddTriangle();
            Set(first / 3, corners[0], corners[2], corners[1]);
            for (int edge = first; edge < first + 3; edge++)
            {
                suspects.Push(edge);
                if (open.Remove((Corners[Next(edge)], Corners[edge]), out int twin))
                {
                    Link(edge, twin);
                }
                else
                {
                    open[(Corners[edge], Corners[Next(edge)])] = edge;
                }
            }
        }

        foreach ((int index, Side side) in sides.Index())
        {
            bool found = open.Remove((side.From, side.To), out int edge) || open.Remove((side.To, side.From), out edge);
            twins[edge] = found ? ~index : throw new InvalidOperationException("A side of the polygon is missing from its first triangulation.");
        }

        RestoreDelaunay();
    }

    public IEnumerable<(int From, int To, int Side)> SideEdges() =>
        Enumerable.Range(0, Corners.Count).Where(edge => twins[edge] < 0).Select(edge => (Corners[edge], Corners[Next(edge)], ~twins[edge]));

    /// <summary>Inserts a vertex that lies in a triangle, or on one of its inner edges.</summary>
    public void SplitTriangle(int triangle, int vertex)
    {
        int first = 3 * triangle;
        int second = 3 * AddTriangle();
        int third = 3 * AddTriangle();
        int a = Corners[first];
        int b = Corners[first + 1];
        int c = Corners[first + 2];
        int acrossBc = twins[first + 1];
        int acrossCa = twins[first + 2];
        Set(triangle, a, b, vertex);
        Set(second / 3, b, c, vertex);
        Set(third / 3, c, a, vertex);
        Link(second, acrossBc);
        Link(third, acrossCa);
        Link(first + 1, second + 2);
        Link(second + 1, third + 2);
        Link(third + 1, first + 2);
        RestoreDelaunay(first, second, third);
    }

    /// <summary>Inserts a vertex on an edge of the outline, or on the arc that the edge stands for.</summary>
    public void SplitOutline(int edge, int vertex, bool isOnArc)
    {
        (int first, int second) = (edge - edge % 3, 3 * AddTriangle());
        int a = Corners[edge];
        int b = Corners[Next(edge)];
        int c = Corners[Previous(edge)];
        int side = twins[edge];
        int acrossBc = twins[Next(edge)];
        int acrossCa = twins[Previous(edge)];
        Set(first / 3, c, a, vertex);
        Set(second / 3, b, c, vertex);
        Link(first, acrossCa);
        Link(second, acrossBc);
        Link(first + 1, side);
        Link(second + 2, side);
        Link(first + 2, second + 1);
        if (isOnArc)
        {
            Unfold(first);
            Unfold(second);
        }

        RestoreDelaunay(first, second);
    }

    /// <summary>A vertex on an arc may lie beyond an edge that should face it. Flips take such edges out of its way.</summary>
    private void Unfold(int edge)
    {
        int apex = Corners[Previous(edge)];
        if (twins[edge] is >= 0 and var twin && SideOf(Corners[edge], Corners[Next(edge)], X[apex], Y[apex]) <= 0)
        {
            Flip(edge, twin);
            Unfold(edge - edge % 3 + 1);
            Unfold(twin - twin % 3);
        }
    }

    private void RestoreDelaunay(params ReadOnlySpan<int> edges)
    {
        foreach (int edge in edges)
        {
            suspects.Push(edge);
        }

        while (suspects.TryPop(out int edge))
        {
            if (twins[edge] is >= 0 and var twin && NeedsFlip(edge, twin))
            {
                Flip(edge, twin);
            }
        }
    }

    /// <summary>Both circles are tried, because one triangle may be flat. A flip must leave two proper triangles.</summary>
    private bool NeedsFlip(int edge, int twin)
    {
        int a = Corners[edge];
        int b = Corners[twin];
        int c = Corners[Previous(edge)];
        int d = Corners[Previous(twin)];
        return (InCircle(twin / 3, X[c], Y[c]) || InCircle(edge / 3, X[d], Y[d])) && SideOf(c, a, X[d], Y[d]) > 0 && SideOf(d, b, X[c], Y[c]) > 0;
    }

    private void Flip(int edge, int twin)
    {
        int a = Corners[edge];
        int b = Corners[twin];
        int c = Corners[Previous(edge)];
        int d = Corners[Previous(twin)];
        int acrossBc = twins[Next(edge)];
        int acrossCa = twins[Previous(edge)];
        int acrossAd = twins[Next(twin)];
        int acrossDb = twins[Previous(twin)];
        (int first, int second) = (edge - edge % 3, twin - twin % 3);
        Set(first / 3, c, a, d);
        Set(second / 3, d, b, c);
        Link(first, acrossCa);
        Link(first + 1, acrossAd);
        Link(second, acrossDb);
        Link(second + 1, acrossBc);
        Link(first + 2, second + 2);
        foreach (int outer in (ReadOnlySpan<int>)[first, first + 1, second, second + 1])
        {
            suspects.Push(outer);
        }
    }

    private int AddTriangle()
    {
        Corners.AddRange(0, 0, 0);
        twins.AddRange(-1, -1, -1);
        return Corners.Count / 3 - 1;
    }

    private void Set(int triangle, int a, int b, int c)
    {
        (Corners[3 * triangle], Corners[3 * triangle + 1], Corners[3 * triangle + 2]) = (a, b, c);
        Changed.Enqueue(triangle);
    }

    private void Link(int edge, int twin)
    {
        twins[edge] = twin;
        if (twin >= 0)
        {
            twins[twin] = edge;
        }
    }
}
