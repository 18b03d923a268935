namespace PxFramework.Discretization;

/// <summary>
/// An edge with a Neumann or Robin condition: its loads ∮ h φ and its mass matrix ∮ α φ φ, for the vertices From and To.
/// </summary>
internal sealed record NaturalEdge(int From, int To, double LoadFrom, double LoadTo, double MassFrom, double MassTo, double MassBetween)
{
    /// <summary>∮ α.</summary>
    public double Mass => MassFrom + MassTo + 2 * MassBetween;

    /// <summary>∮ h − α u.</summary>
    public double Flux(double[] u) => LoadFrom + LoadTo - (MassFrom + MassBetween) * u[From] - (MassTo + MassBetween) * u[To];

    /// <summary>Integrates with the two-point Gauss rule.</summary>
    public static NaturalEdge Integrate(Mesh mesh, int from, int to, CheckedField flux, CheckedField alpha)
    {
        double far = 0.5 - Math.Sqrt(3) / 6, near = 1 - far, weight = mesh.Distance(from, to) / 2;
        (double, double) first = At(far), second = At(near);
        double h1 = weight * flux.At(first), h2 = weight * flux.At(second), a1 = weight * alpha.At(first), a2 = weight * alpha.At(second);
        return new(
            from,
            to,
            LoadFrom: h1 * near + h2 * far,
            LoadTo: h1 * far + h2 * near,
            MassFrom: a1 * near * near + a2 * far * far,
            MassTo: a1 * far * far + a2 * near * near,
            MassBetween: (a1 + a2) * near * far);

        (double, double) At(double s) => (double.Lerp(mesh.XArray[from], mesh.XArray[to], s), double.Lerp(mesh.YArray[from], mesh.YArray[to], s));
    }
}
