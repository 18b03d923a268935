using PxFramework.Discretization;

namespace PxFramework.Certification.Estimates;

/// <summary>Where to look for what the discrete problem's own samples miss.</summary>
internal static class SamplingRules
{
    /// <summary>Points this far towards the corners see a jump that cuts the triangle, but not one along its sides.</summary>
    public const double Reach = 0.997;

    private const double Far = (1 - Reach) / 3, Near = 1 - 2 * Far;

    /// <summary>The points to spend on the lattices of a whole mesh. A fine mesh is its own lattice.</summary>
    private const int Budget = 20_000, MostCuts = 16;

    /// <summary>The mean of the three points near the corners.</summary>
    public static readonly (double S, double T, double Weight)[] Corners = [(Far, Far, 1.0 / 3), (Near, Far, 1.0 / 3), (Far, Near, 1.0 / 3)];

    /// <summary>Those points and the barycentre, weighted to be exact for quadratics.</summary>
    public static readonly (double S, double T, double Weight)[] CornersAndCentre =
        [.. Corners.Select(point => (point.S, point.T, 1 / (12 * Reach * Reach))), (1.0 / 3, 1.0 / 3, 1 - 1 / (4 * Reach * Reach))];

    /// <summary>A rule on equal parts of each triangle of a coarse mesh, to find a narrow feature. For a fine mesh it is empty.</summary>
    public static (double S, double T, double Weight)[] Lattice(int triangles, (double S, double T, double Weight)[] rule) =>
        Math.Min(MostCuts, (int)Math.Sqrt(Budget / rule.Length / triangles)) is > 1 and var cuts ? Quadrature.Subdivide(rule, cuts) : [];
}
