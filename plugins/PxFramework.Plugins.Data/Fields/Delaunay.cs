using System.Numerics;
using System.Runtime.CompilerServices;
using static PxFramework.Plugins.Data.Fields.Triangles;

namespace PxFramework.Plugins.Data.Fields;

/// <summary>
/// Inserts points one by one, and flips the edges that fail the circle test. Each edge of the hull has a triangle with a
/// point at infinity, so a point outside is inserted like any other.
/// </summary>
internal sealed class Delaunay
{
    private const int Infinity = -1;

    private readonly Lattice lattice;
    private readonly int[] corners;
    private readonly int[] twins;
    private readonly Stack<int> suspects = new();
    private readonly Random random = new(1);
    private int edges;

    private Delaunay(Lattice lattice, int points)
    {
        this.lattice = lattice;
        corners = new int[6 * points];
        twins = new int[6 * points];
    }

    /// <summary>No triangles if the points lie on one line. Of two points at one place, one is left out and reported.</summary>
    public static Triangles Triangulate(double[] x, double[] y, Action<int, int> coincide, CancellationToken cancellation)
    {
        Box box = Box.Around(x, y);
        int[] order = InsertionOrder(x, y, box);
        var lattice = new Lattice(x, y, order, box);
        int second = Enumerable.Range(0, x.Length).FirstOrDefault(point => !lattice.Coincide(0, point));
        int third = Enumerable.Range(0, x.Length).FirstOrDefault(point => lattice.Turn(0, second, point) != 0);
        if (third == 0)
        {
            return new([], []);
        }

        var work = new Delaunay(lattice, x.Length);
        bool turnsLeft = lattice.Turn(0, second, third) > 0;
        work.Begin(0, turnsLeft ? second : third, turnsLeft ? third : second);
        for (int point = 1; point < x.Length; point++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (point != second && point != third && work.Insert(point) is >= 0 and var other)
            {
                coincide(order[other], order[point]);
            }
        }

        return work.Finish(order, x, y, box.Rounding / 16);
    }

    /// <summary>Random rounds that grow fourfold keep the flips few, and Morton order in a round keeps the walks short.</summary>
    private static int[] InsertionOrder(double[] x, double[] y, Box box)
    {
        var random = new Random(1);
        var keys = new long[x.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            long round = 16 - BitOperations.TrailingZeroCount(random.Next()) / 2;
            keys[i] = (round << Box.KeyBits) | box.MortonKey(x[i], y[i]);
        }

        int[] order = [.. Enumerable.Range(0, x.Length)];
        Array.Sort(keys, order);
        return order;
    }

    /// <summary>A triangle and its back, which the point at infinity splits in three.</summary>
    private void Begin(int a, int b, int c)
    {
        Set(0, a, b, c);
        Set(3, b, a, c);
        Join(0, 3);
        Join(1, 5);
        Join(2, 4);
        edges = 6;
        Split(3, Infinity);
    }

    /// <summary>Returns the point that is already at this place, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Insert(int point)
    {
        int first = Locate(point);
        for (int edge = first; edge < first + 3; edge++)
        {
            if (corners[edge] != Infinity && lattice.Coincide(corners[edge], point))
            {
                return corners[edge];
            }
        }

        Split(first, point);
        suspects.Push(first);
        suspects.Push(edges - 6);
        suspects.Push(edges - 3);
        while (suspects.TryPop(out int edge))
        {
            if (MustFlip(edge))
            {
                Flip(edge);
            }
        }

        return -1;
    }

    /// <summary>
    /// The first edge of the triangle that holds the point. A random choice of edges keeps the walk from circling.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Locate(int point)
    {
        int first = edges - 3;
        if (corners.AsSpan(first, 3).IndexOf(Infinity) is >= 0 and var far)
        {
            first = twins[Next(first + far)] / 3 * 3;
        }

        for (int edge = first, passed = 0; passed < 3;)
        {
            if (lattice.Turn(corners[edge], corners[Next(edge)], point) >= 0)
            {
                edge = Next(edge);
                passed++;
                continue;
            }

            first = twins[edge] / 3 * 3;
            passed = corners[Previous(twins[edge])] == Infinity ? 3 : 0;
            edge = first + random.Next(3);
        }

        return first;
    }

    /// <summary>Each of the three parts has an old edge as its first, and the point as its last corner.</summary>
    private void Split(int first, int point)
    {
        int second = edges;
        int third = edges + 3;
        edges += 6;
        Set(second, corners[first + 1], corners[first + 2], point);
        Set(third, corners[first + 2], corners[first], point);
        corners[first + 2] = point;
        Join(second, twins[first + 1]);
        Join(third, twins[first + 2]);
        Join(first + 1, second + 2);
        Join(second + 1, third + 2);
        Join(third + 1, first + 2);
    }

    /// <summary>The edge from a to b has the new point p on its left, and q on its right. A point on it makes it flip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MustFlip(int edge)
    {
        int a = corners[edge], b = corners[edge + 1], p = corners[edge + 2], q = corners[Previous(twins[edge])];
        return a == Infinity ? lattice.Turn(q, b, p) > 0
            : b == Infinity ? lattice.Turn(a, q, p) > 0
            : lattice.Turn(a, b, p) == 0 || (q != Infinity && lattice.InCircle(a, b, p, q));
    }

    /// <summary>The triangles a b p and b a q become a q p and q b p.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Flip(int edge)
    {
        int twin = twins[edge];
        int other = twin / 3 * 3;
        int b = corners[edge + 1], p = corners[edge + 2], q = corners[Previous(twin)];
        int beyondAq = twins[Next(twin)], beyondQb = twins[Previous(twin)], beyondBp = twins[edge + 1];
        corners[edge + 1] = q;
        Set(other, q, b, p);
        Join(edge, beyondAq);
        Join(other, beyondQb);
        Join(other + 1, beyondBp);
        Join(edge + 1, other + 2);
        suspects.Push(edge);
        suspects.Push(other);
    }

    /// <summary>
    /// Drops the outer triangles, and the slivers that rounding makes of points along a straight side: values on that side
    /// would otherwise come from its far ends.
    /// </summary>
    private Triangles Finish(int[] order, double[] x, double[] y, double leastHeight)
    {
        bool[] dropped = [.. Enumerable.Range(0, corners.Length / 3).Select(triangle => 3 * triangle >= edges)];
        for (int edge = 0; edge < edges; edge++)
        {
            if (corners[edge] == Infinity)
            {
                dropped[edge / 3] = true;
                suspects.Push(twins[Next(edge)]);
            }
            else
            {
                corners[edge] = order[corners[edge]];
            }
        }

        while (suspects.TryPop(out int edge))
        {
            if (dropped[edge / 3])
            {
                continue;
            }

            int a = corners[edge], b = corners[Next(edge)], c = corners[Previous(edge)];
            double twiceArea = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
            if (twiceArea <= leastHeight * double.Hypot(x[b] - x[a], y[b] - y[a]))
            {
                dropped[edge / 3] = true;
                suspects.Push(twins[Next(edge)]);
                suspects.Push(twins[Previous(edge)]);
            }
        }

        return new Triangles(corners, twins).Without(dropped);
    }

    private void Set(int first, int a, int b, int c)
    {
        corners[first] = a;
        corners[first + 1] = b;
        corners[first + 2] = c;
    }

    private void Join(int edge, int twin)
    {
        twins[edge] = twin;
        twins[twin] = edge;
    }
}
