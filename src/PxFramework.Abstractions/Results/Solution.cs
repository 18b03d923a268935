namespace PxFramework;

/// <summary>
/// The last iterate of a solve, or the best one of a solve that failed, and the verdict on it. Read
/// <see cref="Converged"/> before the values.
/// </summary>
public sealed class Solution
{
    private readonly double[] values;
    private readonly Lazy<double[]> exponents;

    internal Solution(Mesh mesh, double[] values, Lazy<double[]> exponents)
    {
        Mesh = mesh;
        this.values = values;
        this.exponents = exponents;
        Min = values.Min();
        Max = values.Max();
    }

    /// <summary>
    /// Whether the criterion was met and the host's own checks agree, and an adaptive run met its tolerance.
    /// </summary>
    public bool Converged { get; internal set; }

    /// <summary>Why the iteration ended.</summary>
    public string Reason { get; internal set; } = "";

    /// <summary>What the user should know about this result.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The mesh.</summary>
    public Mesh Mesh { get; }

    /// <summary>u at each vertex.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>p on each triangle, or NaN where the problem gives none.</summary>
    public ReadOnlySpan<double> Exponents => exponents.Value;

    /// <summary>The exact solution at each vertex; empty if the problem gives none.</summary>
    public ReadOnlySpan<double> ExactValues => Exact;

    /// <summary>The errors against the exact solution, if the problem gives one.</summary>
    public ErrorNorms? Errors { get; internal init; }

    /// <summary>The number of iterations.</summary>
    public int Iterations { get; internal init; }

    /// <summary>The number of factorisations.</summary>
    public int Factorizations { get; internal init; }

    /// <summary>The energy J(u).</summary>
    public double Energy { get; internal init; }

    /// <summary>See <see cref="IterationState.DualityGap"/>.</summary>
    public double DualityGap { get; internal init; }

    /// <summary>Bounds on the energy of the true solution, if <c>certify</c> or <c>adapt</c> is set.</summary>
    public EnergyBounds? Bounds { get; internal init; }

    /// <summary>The meshes of an adaptive run, of which <see cref="Mesh"/> is the last. Otherwise it is empty.</summary>
    public IReadOnlyList<AdaptationStep> Adaptation { get; internal set; } = [];

    /// <summary>The least value of u.</summary>
    public double Min { get; }

    /// <summary>The greatest value of u.</summary>
    public double Max { get; }

    /// <summary>∫ u over the domain.</summary>
    public double Integral { get; internal init; }

    /// <summary>
    /// ∮ σ·n over each named boundary, with n pointing outwards, and under "(unnamed)" over the rest.
    /// Where no two boundaries overlap, they add up to −<see cref="Load"/>.
    /// </summary>
    public IReadOnlyDictionary<string, double> BoundaryFluxes { get; internal init; } = new Dictionary<string, double>();

    /// <summary>
    /// ∫ σ·n across each named interior curve that has no condition. n points out of a closed curve. On an open
    /// one it points towards greater x, or towards greater y if the curve's ends differ more in x than in y.
    /// </summary>
    public IReadOnlyDictionary<string, double> InteriorFluxes { get; internal init; } = new Dictionary<string, double>();

    /// <summary>The names among <see cref="BoundaryFluxes"/> whose estimated error is above 0.1% of the flow there.</summary>
    public IReadOnlyList<string> UnresolvedFluxes { get; internal init; } = [];

    /// <summary>∫ f − ∫ c u over the domain, and the point sources.</summary>
    public double Load { get; internal init; }

    /// <summary>One record per iteration.</summary>
    public IReadOnlyList<IterationRecord> History { get; internal init; } = [];

    /// <summary>The time that each phase of the solve took.</summary>
    public IReadOnlyDictionary<string, double> Seconds { get; internal set; } = new Dictionary<string, double>();

    /// <summary>
    /// What the components have counted of their own work, under names such as <c>rootFinder.evaluations</c>.
    /// </summary>
    public IReadOnlyDictionary<string, long> Counts { get; internal set; } = new Dictionary<string, long>();

    /// <summary>Whether the iteration ended for lack of progress.</summary>
    internal bool HasStalled { get; init; }

    internal bool HasExponent => Exponents.ContainsAnyExcept(double.NaN);

    internal double[]? Exact { get; init; }

    /// <summary>σ on each triangle, in units of 2 to the power.</summary>
    internal (double[] X, double[] Y, int Power) Flux { get; init; }

    /// <summary>The area on which the material is rigid, or null if its law has no yield stress anywhere.</summary>
    public double? RigidArea { get; internal init; }

    internal System.Collections.BitArray? Rigid { get; init; }

    /// <summary>Whether the flux on a triangle is within the law's yield stress, so that ∇u is 0 there.</summary>
    public bool IsRigidOn(int triangle) => Rigid?[triangle] == true;

    /// <summary>The triangles whose flux is not resolved, or null if there are none.</summary>
    internal System.Collections.BitArray? Unresolved { get; init; }

    internal int UnresolvedCount => Unresolved is null ? 0 : Enumerable.Range(0, Unresolved.Length).Count(t => Unresolved[t]);

    /// <summary>
    /// Whether <see cref="FluxOn"/> agrees with the law to 1% of the largest flux. On a plateau near p = 1 the gradient is
    /// below rounding, and the flux there is only one of the many that balance the load.
    /// </summary>
    public bool IsFluxResolvedOn(int triangle) => Unresolved?[triangle] != true;

    /// <summary>The flux σ on one triangle: the one that balances the load. See <see cref="IsFluxResolvedOn"/>.</summary>
    public (double X, double Y) FluxOn(int triangle) => (Math.ScaleB(Flux.X[triangle], Flux.Power), Math.ScaleB(Flux.Y[triangle], Flux.Power));

    /// <summary>u at a point, or NaN outside the domain.</summary>
    public double ValueAt(double x, double y)
    {
        if (Mesh.Locator.Find(x, y) is not var (triangle, s, t))
        {
            return double.NaN;
        }

        ReadOnlySpan<int> corners = Mesh.Triangles.Slice(3 * triangle, 3);
        return (1 - s - t) * values[corners[0]] + s * values[corners[1]] + t * values[corners[2]];
    }

    /// <summary>∇u at a point, or NaN outside the domain. On an edge it is that of one of the triangles there.</summary>
    public (double X, double Y) GradientAt(double x, double y) =>
        Mesh.Locator.Find(x, y) is var (triangle, _, _) ? GradientOn(triangle) : (double.NaN, double.NaN);

    /// <summary>
    /// σ at a point, or NaN outside the domain. On an edge it is that of the triangle that <see cref="GradientAt"/>
    /// takes.
    /// </summary>
    public (double X, double Y) FluxAt(double x, double y) =>
        Mesh.Locator.Find(x, y) is var (triangle, _, _) ? FluxOn(triangle) : (double.NaN, double.NaN);

    /// <summary>∇u on one triangle.</summary>
    public (double X, double Y) GradientOn(int triangle)
    {
        ReadOnlySpan<double> x = Mesh.X, y = Mesh.Y;
        int a = Mesh.Triangles[3 * triangle], b = Mesh.Triangles[3 * triangle + 1], c = Mesh.Triangles[3 * triangle + 2];
        double ux = x[b] - x[a], uy = y[b] - y[a], vx = x[c] - x[a], vy = y[c] - y[a];
        double alongU = values[b] - values[a], alongV = values[c] - values[a], twiceArea = ux * vy - uy * vx;
        return ((alongU * vy - alongV * uy) / twiceArea, (alongV * ux - alongU * vx) / twiceArea);
    }
}
