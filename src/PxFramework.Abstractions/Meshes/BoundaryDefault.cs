namespace PxFramework;

/// <summary>The condition that a mesh itself gives to one of its boundaries.</summary>
public enum BoundaryDefault
{
    /// <summary>u = g on the outline, and no condition inside the domain.</summary>
    None,

    /// <summary>u = g, inside the domain too.</summary>
    Dirichlet,

    /// <summary>Zero flux.</summary>
    ZeroFlux,
}
