using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace PxFramework;

/// <summary>The checks that make every <see cref="Mesh"/> valid.</summary>
internal static class MeshValidation
{
    /// <summary>Below this ratio of height to longest side, a triangle's gradient is mostly rounding error.</summary>
    private const double Flatness = 1e-12;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void CheckIndices(Mesh mesh)
    {
        int[] corners = mesh.Corners;
        if (mesh.X.Length != mesh.Y.Length || corners.Length == 0 || corners.Length % 3 != 0)
        {
            throw new InvalidMeshException(Invariant(
                $"there are {mesh.X.Length} x values, {mesh.Y.Length} y values and {corners.Length} corners; give as many x as y, and three corners for each of one or more triangles"));
        }

        var used = new bool[mesh.VertexCount];
        for (int i = 0; i < corners.Length; i++)
        {
            if ((uint)corners[i] >= (uint)used.Length)
            {
                throw new InvalidMeshException(Invariant($"a triangle has vertex {corners[i]}; use indices from 0 to {used.Length - 1}"), i / 3);
            }

            used[corners[i]] = true;
        }

        for (int v = 0; v < used.Length; v++)
        {
            if (!double.IsFinite(mesh.XArray[v]) || !double.IsFinite(mesh.YArray[v]))
            {
                throw new InvalidMeshException($"a vertex is at {mesh.Describe(v)}; give it finite coordinates");
            }

            if (!used[v])
            {
                throw new InvalidMeshException($"the vertex at {mesh.Describe(v)} is in no triangle; leave it out");
            }
        }
    }

    /// <summary>Turns every triangle counter-clockwise, and returns the total area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Orient(Mesh mesh)
    {
        double[] x = mesh.XArray, y = mesh.YArray;
        int[] corners = mesh.Corners;
        double sum = 0, lost = 0;
        for (int i = 0; i < corners.Length; i += 3)
        {
            int a = corners[i], b = corners[i + 1], c = corners[i + 2];
            double ux = x[b] - x[a], uy = y[b] - y[a], vx = x[c] - x[a], vy = y[c] - y[a];
            double twiceArea = ux * vy - uy * vx;
            if (!(Math.Abs(twiceArea) > Flatness * (ux * ux + uy * uy + vx * vx + vy * vy)))
            {
                throw new InvalidMeshException(
                    $"the triangle with corners {mesh.Describe(a)}, {mesh.Describe(b)} and {mesh.Describe(c)} is flat; remove it or move a corner", i / 3);
            }

            if (twiceArea < 0)
            {
                (corners[i + 1], corners[i + 2]) = (c, b);
            }

            // Compensated summation: the area of a square should read as a round number.
            double term = Math.Abs(twiceArea) - lost, next = sum + term;
            (sum, lost) = (next, next - sum - term);
        }

        return sum / 2;
    }

    public static void CheckGroups(Mesh mesh, DirectedEdges edges)
    {
        foreach (MeshBoundary boundary in mesh.Boundaries)
        {
            CheckBoundary(mesh, edges, boundary);
        }

        foreach (MeshRegion region in mesh.Regions)
        {
            if (region.Triangles.ContainsAnyExceptInRange(0, mesh.TriangleCount - 1))
            {
                throw new InvalidMeshException(
                    Invariant($"region '{region.Name}' lists a triangle that does not exist; use indices from 0 to {mesh.TriangleCount - 1}"));
            }
        }
    }

    public static MeshPoint[] CheckPoints(Mesh mesh, IEnumerable<MeshPoint> points) =>
        points.FirstOrDefault(point => point.Vertices.ContainsAnyExceptInRange(0, mesh.VertexCount - 1)) is { } wrong
            ? throw new InvalidMeshException(
                Invariant($"point '{wrong.Name}' lists a vertex that does not exist; use indices from 0 to {mesh.VertexCount - 1}"))
            : [.. points];

    public static MeshCurve[] CheckCurves(Mesh mesh, IEnumerable<MeshCurve> curves)
    {
        DirectedEdges? edges = null;
        foreach (MeshCurve curve in curves)
        {
            CheckBoundary(mesh, edges ??= new DirectedEdges(mesh), new MeshBoundary("(a curve)", null, curve.Edges));
        }

        return [.. curves];
    }

    private static void CheckBoundary(Mesh mesh, DirectedEdges edges, MeshBoundary boundary)
    {
        ReadOnlySpan<int> ends = boundary.Edges;
        if (ends.Length % 2 != 0 || ends.ContainsAnyExceptInRange(0, mesh.VertexCount - 1))
        {
            throw new InvalidMeshException(
                Invariant($"boundary '{boundary.Name}' is not a list of edges; give pairs of vertex indices from 0 to {mesh.VertexCount - 1}"));
        }

        for (int i = 0; i < ends.Length; i += 2)
        {
            int a = ends[i], b = ends[i + 1];
            if (a != b && !edges.Contains(a, b) && !edges.Contains(b, a))
            {
                throw new InvalidMeshException(
                    $"boundary '{boundary.Name}' joins {mesh.Describe(a)} to {mesh.Describe(b)}, which is no triangle's edge; make the mesh follow the curve");
            }
        }
    }
}
