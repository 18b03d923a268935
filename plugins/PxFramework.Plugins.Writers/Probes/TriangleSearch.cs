namespace PxFramework.Plugins.Writers.Probes;

/// <summary>Finds the triangles of many points, in one pass over the mesh.</summary>
internal static class TriangleSearch
{
    /// <summary>A point this far outside a triangle, in barycentric coordinates, is on its edge.</summary>
    private const double Slack = 2e-9;

    /// <summary>Each point's triangle, or −1. On an edge it is the one that <see cref="Solution.GradientAt"/> uses.</summary>
    public static int[] Find(Solution solution, (double X, double Y)[] points)
    {
        int[] found = [.. Enumerable.Repeat(-1, points.Length)];
        if (points.Length == 0)
        {
            return found;
        }

        // The points are sorted along their longer extent, so that a triangle need try only a few.
        Mesh mesh = solution.Mesh;
        bool isWide = points.Max(point => point.X) - points.Min(point => point.X)
            >= points.Max(point => point.Y) - points.Min(point => point.Y);
        ReadOnlySpan<double> along = isWide ? mesh.X : mesh.Y;
        double[] keys = Array.ConvertAll(points, point => isWide ? point.X : point.Y);
        int[] order = [.. Enumerable.Range(0, points.Length)];
        Array.Sort(keys, order);
        for (int triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            ReadOnlySpan<int> corners = mesh.Triangles.Slice(3 * triangle, 3);
            double least = Math.Min(along[corners[0]], Math.Min(along[corners[1]], along[corners[2]]));
            double most = Math.Max(along[corners[0]], Math.Max(along[corners[1]], along[corners[2]]));
            double margin = 2 * Slack * (most - least);
            for (int k = FirstFrom(keys, least - margin); k < keys.Length && keys[k] <= most + margin; k++)
            {
                (double x, double y) = points[order[k]];
                if (Holds(mesh, corners, x, y) && solution.GradientOn(triangle).Equals(solution.GradientAt(x, y)))
                {
                    found[order[k]] = triangle;
                }
            }
        }

        return found;
    }

    /// <summary>The first of the sorted keys that is not below a value.</summary>
    private static int FirstFrom(double[] keys, double value)
    {
        int index = Array.BinarySearch(keys, Math.BitDecrement(value));
        return index < 0 ? ~index : index;
    }

    private static bool Holds(Mesh mesh, ReadOnlySpan<int> corners, double x, double y)
    {
        (double X, double Y) a = (mesh.X[corners[0]], mesh.Y[corners[0]]);
        (double X, double Y) u = (mesh.X[corners[1]] - a.X, mesh.Y[corners[1]] - a.Y);
        (double X, double Y) v = (mesh.X[corners[2]] - a.X, mesh.Y[corners[2]] - a.Y);
        double twiceArea = u.X * v.Y - u.Y * v.X;
        double s = ((x - a.X) * v.Y - (y - a.Y) * v.X) / twiceArea;
        double t = (u.X * (y - a.Y) - u.Y * (x - a.X)) / twiceArea;
        return s >= -Slack && t >= -Slack && s + t <= 1 + Slack;
    }
}
