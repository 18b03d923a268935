namespace PxFramework.Discretization;

/// <summary>
/// An edge with a Neumann or Robin condition, with its normal on the right: its loads ∮ h φ and its mass matrix ∮ α φ φ, for
/// the vertices From and To.
/// </summary>
internal sealed record NaturalEdge(int From, int To, CheckedField Data, CheckedField Alpha)
{
    public double LoadFrom { get; init; }

    public double LoadTo { get; init; }

    public double MassFrom { get; init; }

    public double MassTo { get; init; }

    public double MassBetween { get; init; }

    /// <summary>∮ α.</summary>
    public double Mass => MassFrom + MassTo + 2 * MassBetween;

    /// <summary>The two points of Gauss's rule, each with its share of the way.</summary>
    public static (double Along, (double X, double Y) Point)[] GaussPoints(Mesh mesh, int from, int to)
    {
        double far = 0.5 - Math.Sqrt(3) / 6;
        return [(far, mesh.PointOn(from, to, far)), (1 - far, mesh.PointOn(from, to, 1 - far))];
    }

    public static NaturalEdge Integrate(Mesh mesh, int from, int to, CheckedField flux, CheckedField alpha)
    {
        var edge = new NaturalEdge(from, to, flux, alpha);
        foreach ((double along, (double, double) point) in GaussPoints(mesh, from, to))
        {
            (double, double) normal = mesh.Normal(from, to);
            double weight = mesh.Distance(from, to) / 2, h = weight * flux.At(point, -1, normal);
            double a = weight * alpha.At(point, -1, normal);
            edge = edge with
            {
                LoadFrom = edge.LoadFrom + h * (1 - along),
                LoadTo = edge.LoadTo + h * along,
                MassFrom = edge.MassFrom + a * (1 - along) * (1 - along),
                MassTo = edge.MassTo + a * along * along,
                MassBetween = edge.MassBetween + a * along * (1 - along),
            };
        }

        return edge;
    }

    /// <summary>∮ h − α u.</summary>
    public double Flux(double[] u) => LoadFrom + LoadTo - (MassFrom + MassBetween) * u[From] - (MassTo + MassBetween) * u[To];
}
