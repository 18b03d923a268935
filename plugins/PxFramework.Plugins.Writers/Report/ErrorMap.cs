namespace PxFramework.Plugins.Writers.Report;

/// <summary>
/// The energy error per unit area, on a scale of whole decades. The shares themselves would not show where the error is:
/// adaptation makes them all alike.
/// </summary>
/// <param name="Least">The power of ten at the bottom of the scale.</param>
/// <param name="Most">The power of ten at its top.</param>
/// <param name="Logarithms">The value on each triangle that is shown, as a power of ten within the scale.</param>
internal sealed record ErrorMap(double Least, double Most, double[] Logarithms)
{
    private const int MostDecades = 8;

    /// <summary>
    /// The shares of the area that may lie below and above the scale. Specks must not use up the colours.
    /// </summary>
    private const double Below = 0.02, Above = 0.0002;

    /// <summary>Null if no triangle has an error.</summary>
    public static ErrorMap? Of(Mesh mesh, ReadOnlySpan<double> shares, DisplayMesh shown)
    {
        if (shares.IsEmpty)
        {
            return null;
        }

        (double Share, double Area)[] parts = shown.IsThinned ? Gather(mesh, shares, shown) : Parts(mesh, shares);
        double[] logarithms = Array.ConvertAll(parts, part => Math.Log10(part.Share) - Math.Log10(part.Area));
        (double Logarithm, double Area)[] sorted =
            [.. logarithms.Zip(parts, (value, part) => (value, part.Area)).Where(entry => double.IsFinite(entry.value))
                .Order()];
        if (sorted.Length == 0)
        {
            return null;
        }

        double most = Math.Ceiling(Quantile(sorted, 1 - Above));
        double least = Math.Clamp(Math.Floor(Quantile(sorted, Below)), most - MostDecades, most - 1);
        return new ErrorMap(
            least, most, Array.ConvertAll(logarithms, value => value > least ? Math.Min(value, most) : least));
    }

    private static double Quantile((double Logarithm, double Area)[] sorted, double share)
    {
        double rest = share * sorted.Sum(entry => entry.Area);
        int index = 0;
        while (index < sorted.Length - 1 && rest > sorted[index].Area)
        {
            rest -= sorted[index].Area;
            index++;
        }

        return sorted[index].Logarithm;
    }

    private static (double Share, double Area)[] Parts(Mesh mesh, ReadOnlySpan<double> shares) =>
        [.. shares.ToArray().Select((share, t) => (share, Area(mesh, t)))];

    /// <summary>
    /// Every triangle counts towards the vertices that stand for its corners, so that thinning loses no peak.
    /// </summary>
    private static (double Share, double Area)[] Gather(Mesh mesh, ReadOnlySpan<double> shares, DisplayMesh shown)
    {
        var shareAt = new double[mesh.VertexCount];
        var areaAt = new double[mesh.VertexCount];
        for (int t = 0; t < mesh.TriangleCount; t++)
        {
            double area = Area(mesh, t);
            foreach (int corner in mesh.Triangles.Slice(3 * t, 3))
            {
                shareAt[shown.StandIns[corner]] += shares[t];
                areaAt[shown.StandIns[corner]] += area;
            }
        }

        return
        [
            .. shown.Corners.Select(corner => shown.Vertices[corner]).Chunk(3)
                .Select(corners => (corners.Sum(v => shareAt[v]), corners.Sum(v => areaAt[v]))),
        ];
    }

    private static double Area(Mesh mesh, int triangle)
    {
        ReadOnlySpan<double> x = mesh.X, y = mesh.Y;
        int a = mesh.Triangles[3 * triangle], b = mesh.Triangles[3 * triangle + 1], c = mesh.Triangles[3 * triangle + 2];
        return ((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])) / 2;
    }
}
