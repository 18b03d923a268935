using static PxFramework.Plugins.Meshers.Polygons.Triangulation;

namespace PxFramework.Plugins.Meshers.Polygons;

/// <summary>
/// Ruppert's Delaunay refinement: a triangle that is too large or too thin gets a vertex at its circumcentre, unless that
/// would crowd an edge of the outline, which is then split. Sharp corners are split on concentric shells, after Shewchuk.
/// </summary>
internal sealed class Refinement(Triangulation mesh, List<Side> sides, double size, MeshContext context)
{
    /// <summary>sin 21°, a margin over the 20° that is promised.</summary>
    private const double LeastSine = 0.3584;

    /// <summary>The largest circumradius, over the size. It makes the mean edge about as long as the size.</summary>
    private const double LargestRadius = 0.72;

    private const int CheckInterval = 1 << 12;

    /// <summary>The side that each vertex lies within, or −1. Side i starts at corner i.</summary>
    private readonly List<int> sideOf = [.. sides.Select(_ => -1)];
    private readonly List<int> cavity = [];

    public void Run()
    {
        // The outline comes first, because a circumcentre is inside the domain only while no edge of the outline is crowded.
        var waiting = new Queue<int>();
        while (mesh.Changed.Count + waiting.Count > 0)
        {
            if (!mesh.Changed.TryDequeue(out int triangle))
            {
                Improve(waiting.Dequeue());
            }
            else if (!SplitsOutlineOf(triangle))
            {
                waiting.Enqueue(triangle);
            }
        }
    }

    private bool SplitsOutlineOf(int triangle)
    {
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        {
            int apex = mesh.Corners[Previous(edge)];
            if (mesh.Twin(edge) < 0 && (Pieces(edge) > 1 || Crowds(edge, mesh.X[apex], mesh.Y[apex])))
            {
                Split(edge);
                return true;
            }
        }

        return false;
    }

    private void Improve(int triangle)
    {
        int a = mesh.Corners[3 * triangle], b = mesh.Corners[3 * triangle + 1], c = mesh.Corners[3 * triangle + 2];
        double ux = mesh.X[b] - mesh.X[a], uy = mesh.Y[b] - mesh.Y[a], vx = mesh.X[c] - mesh.X[a], vy = mesh.Y[c] - mesh.Y[a];
        double uu = ux * ux + uy * uy, vv = vx * vx + vy * vy, divisor = 2 * (ux * vy - uy * vx);
        double dx = (vy * uu - uy * vv) / divisor, dy = (ux * vv - vx * uu) / divisor, radius = Math.Sqrt(dx * dx + dy * dy);
        double ab = Math.Sqrt(uu);
        double bc = mesh.Distance(b, c);
        double ca = Math.Sqrt(vv);
        (int from, int to, int apex, double shortest) = ab <= bc && ab <= ca ? (a, b, c, ab) : bc <= ca ? (b, c, a, bc) : (c, a, b, ca);
        if (radius > LargestRadius * size || (shortest < 2 * radius * LeastSine && !SpansSharpCorner(from, to, apex)))
        {
            Insert(triangle, mesh.X[a] + dx, mesh.Y[a] + dy);
        }
    }

    /// <summary>Searches the triangles whose circles hold the point, for the one that holds it and for an outline that it crowds.</summary>
    private void Insert(int triangle, double x, double y)
    {
        int holder = -1;
        cavity.Clear();
        cavity.Add(triangle);
        for (int i = 0; i < cavity.Count; i++)
        {
            bool holds = true;
            for (int edge = 3 * cavity[i]; edge < 3 * cavity[i] + 3; edge++)
            {
                int twin = mesh.Twin(edge);
                holds &= mesh.SideOf(mesh.Corners[edge], mesh.Corners[Next(edge)], x, y) >= 0;
                if (twin < 0 && Crowds(edge, x, y))
                {
                    Split(edge);
                    mesh.Changed.Enqueue(triangle);
                    return;
                }

                if (twin >= 0 && !cavity.Contains(twin / 3) && mesh.InCircle(twin / 3, x, y))
                {
                    cavity.Add(twin / 3);
                }
            }

            holder = holds ? cavity[i] : holder;
        }

        if (holder >= 0)
        {
            mesh.SplitTriangle(holder, AddVertex(x, y, -1));
        }
    }

    /// <summary>A long edge is cut so that its pieces end up equal. Beside a sharp corner the cut is at a power of two from it.</summary>
    private void Split(int edge)
    {
        (int from, int to) = (mesh.Corners[edge], mesh.Corners[Next(edge)]);
        (from, to) = IsSharp(to) ? (to, from) : (from, to);
        double length = mesh.Distance(from, to), pieces = Pieces(edge);
        double share = pieces > 1
            ? Math.Floor(pieces / 2) / pieces : IsSharp(from) ? Math.ScaleB(1, (int)Math.Round(Math.Log2(length / 2))) / length : 0.5;
        if (length < 1e-10 * (Math.Abs(mesh.X[from]) + Math.Abs(mesh.Y[from])) || length < 1e-12 * size)
        {
            throw new InputException(FormattableString.Invariant(
                $"mesh.outline: the polygon is too narrow to mesh near ({mesh.X[from]:G6}, {mesh.Y[from]:G6}); merge corners that nearly meet there."));
        }

        int side = ~mesh.Twin(edge);
        Circle? circle = sides[side].Circle;
        double x = mesh.X[from] + share * (mesh.X[to] - mesh.X[from]);
        double y = mesh.Y[from] + share * (mesh.Y[to] - mesh.Y[from]);
        (x, y) = circle?.Project(x, y) ?? (x, y);
        mesh.SplitOutline(edge, AddVertex(x, y, side), isOnArc: circle is not null);
    }

    private int AddVertex(double x, double y, int side)
    {
        if (sideOf.Count % CheckInterval == 0)
        {
            context.Run.Cancellation.ThrowIfCancellationRequested();
            context.CheckSize(mesh.Corners.Count / 3, "mesh.outline, with its narrow places,");
        }

        sideOf.Add(side);
        return mesh.AddVertex(x, y);
    }

    private double Pieces(int edge) => Math.Ceiling(mesh.Distance(mesh.Corners[edge], mesh.Corners[Next(edge)]) / size - 1e-6);

    /// <summary>Whether a point is inside the circle that has the edge as its diameter.</summary>
    private bool Crowds(int edge, double x, double y)
    {
        (int a, int b) = (mesh.Corners[edge], mesh.Corners[Next(edge)]);
        return (mesh.X[a] - x) * (mesh.X[b] - x) + (mesh.Y[a] - y) * (mesh.Y[b] - y) < -1e-9 * Math.Pow(mesh.Distance(a, b), 2);
    }

    private bool IsSharp(int vertex) => vertex < sides.Count && CosineAt(vertex) > 1e-6;

    /// <summary>
    /// The tip of a corner of less than 21° cannot be mended. Its neighbours can, but that may cut the tip again without end,
    /// so they are left alone once they are very near the corner.
    /// </summary>
    private bool SpansSharpCorner(int a, int b, int apex)
    {
        if (sideOf[a] < 0 || sideOf[b] < 0)
        {
            return false;
        }

        int corner = sides[sideOf[a]].To == sideOf[b] ? sideOf[b] : sides[sideOf[b]].To == sideOf[a] ? sideOf[a] : -1;
        return corner >= 0 && CosineAt(corner) > Math.Sqrt(1 - LeastSine * LeastSine) - 1e-3
            && Math.Abs(mesh.Distance(corner, a) / mesh.Distance(corner, b) - 1) < 1e-3
            && (apex == corner || mesh.Distance(corner, a) < Math.Min(size, mesh.Distance(corner, sides[corner].To)) / 32);
    }

    private double CosineAt(int corner)
    {
        (int after, int before) =
            (sides[corner].To, corner > 0 && sides[corner - 1].To == corner ? corner - 1 : sides.FindIndex(corner, side => side.To == corner));
        double dot = (mesh.X[after] - mesh.X[corner]) * (mesh.X[before] - mesh.X[corner]) + (mesh.Y[after] - mesh.Y[corner]) * (mesh.Y[before] - mesh.Y[corner]);
        return dot / (mesh.Distance(corner, after) * mesh.Distance(corner, before));
    }
}
