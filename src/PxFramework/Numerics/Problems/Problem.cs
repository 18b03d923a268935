namespace PxFramework;

/// <summary>The equation −div σ + c u = f, where a law gives the flux σ from ∇u, and its boundary conditions.</summary>
public sealed class Problem
{
    /// <summary>The exponent, 1 or greater. It is required where a law uses it, as the default one does.</summary>
    public Field P { get; init; } = Field.Missing;

    /// <summary>
    /// The material law. The default is the power law a t^(p−1). See <see cref="ILaw.FromFlux"/> and
    /// <see cref="Solver.CreateLaw(string)"/>.
    /// </summary>
    public ILaw? Law { get; init; }

    /// <summary>The source.</summary>
    public Field F { get; init; } = 0;

    /// <summary>The value of u on the part of the boundary that has no other condition.</summary>
    public Field G { get; init; } = 0;

    /// <summary>The coefficient, greater than 0.</summary>
    public Field A { get; init; } = 1;

    /// <summary>The reaction, 0 or greater.</summary>
    public Field C { get; init; } = 0;

    /// <summary>The exact solution, if it is known, to measure errors against.</summary>
    public Field? Exact { get; init; }

    /// <summary>Makes <see cref="Exact"/> the solution: it takes the place of f, g, and every condition's value or flux.</summary>
    public bool Manufacture { get; init; }

    /// <summary>Sources and values at points, by name.</summary>
    public IDictionary<string, PointCondition> Points { get; } = new OrderedDictionary<string, PointCondition>();

    /// <summary>
    /// Conditions by the name or number of a boundary. Where two share an edge or a vertex, Dirichlet wins, and then the later
    /// one.
    /// </summary>
    public IDictionary<string, BoundaryCondition> Boundaries { get; } = new OrderedDictionary<string, BoundaryCondition>();

    /// <summary>Coefficients by the name or number of a region. Where two overlap, the later one wins.</summary>
    public IDictionary<string, RegionData> Regions { get; } = new OrderedDictionary<string, RegionData>();
}
