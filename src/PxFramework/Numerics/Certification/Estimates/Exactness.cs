using PxFramework.Discretization;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// Proves that a mesh holds a datum exactly. Samples could miss a narrow feature, so only a number, a value per
/// triangle, or
/// the structure of a formula counts.
/// </summary>
internal sealed class Exactness(Mesh mesh)
{
    /// <summary>Values that differ by less than this share of the data's size differ by rounding.</summary>
    public const double Rounding = 4e-15;

    /// <summary>The key of a field that may vary within some triangle, or null.</summary>
    public string? FindVarying(PiecewiseField data)
    {
        for (int t = 0; data.Varies && t < mesh.TriangleCount; t++)
        {
            if (!IsConstantOn(data.On(t).Field, t))
            {
                return data.On(t).Key;
            }
        }

        return null;
    }

    public bool IsConstantOn(Field data, int t)
    {
        int[] corners = mesh.Corners;
        double[] x = mesh.XArray;
        double[] y = mesh.YArray;
        int a = corners[3 * t], b = corners[3 * t + 1], c = corners[3 * t + 2];
        return data.Constant is not null
            || data.TriangleCount is not null
            || (data.Piece?.Invoke(
                (x[a], x[b], x[c]), (y[a], y[b], y[c]), default) is { } piece && piece.A == piece.B && piece.A == piece.C);
    }

    /// <summary>
    /// A formula that switches on the edge itself may have given the quadrature other values, so those are checked too.
    /// </summary>
    public bool IsConstantOn(CheckedField data, NaturalEdge edge)
    {
        (double, double) normal = mesh.Normal(edge.From, edge.To);
        return Along(data, edge.From, edge.To, normal) is var (first, last)
            && first == last
            && NaturalEdge.GaussPoints(mesh, edge.From, edge.To)
                .All(point => Math.Abs(data.Probe(point.Point, -1, normal) - first) <= Rounding * Math.Abs(first));
    }

    /// <summary>Whether the data of a Dirichlet edge is the straight line between the values at its ends.</summary>
    public bool IsInterpolated(BoundaryTerms boundary, long key, double size)
    {
        (int from, int to) = BoundaryTerms.Ends(key);
        (CheckedField data, (double, double) normal) = boundary.DataOn(key);
        return Along(data, from, to, normal) is var (first, last)
            && Math.Abs(first - boundary.Values[from]) + Math.Abs(last - boundary.Values[to]) <= Rounding * size;
    }

    private (double First, double Last)? Along(CheckedField data, int from, int to, (double, double) normal)
    {
        (double[] x, double[] y) = (mesh.XArray, mesh.YArray);
        return data.Field.Constant is { } constant ? (constant, constant)
            : data.Field.Piece?.Invoke(
                (x[from], x[to], x[to]), (y[from], y[to], y[to]), normal) is { } piece ? (piece.A, piece.B)
            : null;
    }
}
