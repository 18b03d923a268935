namespace PxFramework.Discretization;

/// <summary>Finds where the outline is a polygon that seems to stand for a curve.</summary>
internal static class Bends
{
    /// <summary>In radians. A smaller turn is rounding, and a larger one is a corner.</summary>
    public const double Least = 1e-6, Most = 0.7;

    /// <summary>Up to this many bends are corners.</summary>
    public const int MostCorners = 2;

    /// <summary>The angle by which the outline turns at each such vertex.</summary>
    public static Dictionary<int, double> Of(Mesh mesh)
    {
        var next = new Dictionary<int, int>();
        for (int i = 0; i < mesh.Outline.Length; i += 2)
        {
            next[mesh.Outline[i]] = mesh.Outline[i + 1];
        }

        var bends = new Dictionary<int, double>();
        foreach ((int from, int vertex) in next)
        {
            if (At(mesh, from, vertex, next[vertex]) is > 0 and var angle)
            {
                bends[vertex] = angle;
            }
        }

        return bends;
    }

    /// <summary>
    /// The angle by which a path turns at its middle vertex, or 0 if it is straight or has a corner there.
    /// </summary>
    public static double At(Mesh mesh, int from, int vertex, int to, double most = Most)
    {
        (double x1, double y1) = mesh.Normal(from, vertex);
        (double x2, double y2) = mesh.Normal(vertex, to);
        return Math.Abs(Math.Atan2(x1 * y2 - y1 * x2, x1 * x2 + y1 * y2)) is > Least and var angle && angle < most
            ? angle
            : 0;
    }

    /// <summary>The edges whose true curve the mesh knows, each with the function that moves a midpoint onto it.</summary>
    public static Dictionary<long, Projection> KnownCurves(Mesh mesh)
    {
        var known = new Dictionary<long, Projection>();
        IEnumerable<MeshCurve> named = mesh.Boundaries.Where(part => part.Project is not null)
            .Select(part => new MeshCurve(part.Edges, part.Project!));
        foreach (MeshCurve curve in named.Concat(mesh.Curves))
        {
            for (int i = 0; i < curve.Edges.Length; i += 2)
            {
                known[BoundaryTerms.Key(curve.Edges[i], curve.Edges[i + 1])] = curve.Project.Invoke;
            }
        }

        return known;
    }

    /// <summary>Whether the outline seems curved somewhere, with no curve there for refinement to follow.</summary>
    public static bool IsFrozen(Mesh mesh)
    {
        Dictionary<int, double> bends = Of(mesh);
        foreach ((int from, int to) in KnownCurves(mesh).Keys.Select(BoundaryTerms.Ends))
        {
            bends.Remove(from);
            bends.Remove(to);
        }

        return mesh.HasExactShape != true && bends.Count > MostCorners;
    }
}
