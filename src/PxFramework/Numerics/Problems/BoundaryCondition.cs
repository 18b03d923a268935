namespace PxFramework;

/// <summary>The condition on one named boundary.</summary>
public sealed class BoundaryCondition
{
    private BoundaryCondition(Field data, Field? alpha) => (Data, Alpha) = (data, alpha);

    internal Field Data { get; }

    /// <summary>Null for a Dirichlet condition.</summary>
    internal Field? Alpha { get; }

    /// <summary>u = <paramref name="value"/>, on a part of the outline or on an interior curve.</summary>
    public static BoundaryCondition Dirichlet(Field value) => new(value, null);

    /// <summary>
    /// a |∇u|^(p−2) ∂u/∂n = <paramref name="flux"/>, with n pointing outwards. On an interior curve it is a source
    /// along the line.
    /// </summary>
    public static BoundaryCondition Neumann(Field flux) => new(flux, 0);

    /// <summary>a |∇u|^(p−2) ∂u/∂n + <paramref name="alpha"/> u = <paramref name="flux"/>, with alpha ≥ 0.</summary>
    public static BoundaryCondition Robin(Field alpha, Field flux) => new(flux, alpha);
}
