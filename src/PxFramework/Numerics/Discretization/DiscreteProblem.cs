using PxFramework.Materials;
using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>A problem on P1 triangles, in its own units, with all of its data checked.</summary>
internal sealed class DiscreteProblem
{
    /// <summary>The laws see the coefficients only once those are known to be good.</summary>
    private readonly Lazy<MaterialMap> materials;
    private readonly ILaw law;

    /// <param name="mesh">The mesh.</param>
    /// <param name="problem">The equation.</param>
    /// <param name="run">Hears what the mesh does not resolve. Without it, that is not looked for.</param>
    /// <param name="defaultLaw">The law where the problem gives none.</param>
    /// <exception cref="InputException">Data is out of range, a name is unknown, or there is no solution.</exception>
    public DiscreteProblem(Mesh mesh, Problem problem, RunContext? run = null, ILaw? defaultLaw = null)
    {
        var mistakes = new Mistakes();
        Mesh = mesh;
        Given = problem;
        Geometry = MeshMemory.Of(mesh).Geometry;
        var regions = new Regions(mesh, problem, mistakes);
        Coefficients = new Coefficients(problem, regions);
        law = problem.Law ?? defaultLaw ?? new PlainPowerLaw();
        materials = new(() => MaterialsOf(mesh, regions, Coefficients).Surveyed());
        Exact = problem.Exact is null ? null : new ExactSolution(mesh, problem.Exact, mistakes);
        CheckedField? imposed = !problem.Manufacture ? null
            : Exact?.Field ?? throw new InputException(
                "problem.manufacture needs problem.exact; give the function that is to be the solution.");
        Boundary = new BoundaryTerms(mesh, problem, imposed, mistakes);
        double[]? reaction = Coefficients.C is { } c && Vectors.MaxAbs(c.Values) > 0 ? c.Values : null;

        Load = new double[mesh.VertexCount];
        var points = new PointTerms(mesh, mistakes);
        foreach ((string name, PointCondition condition) in problem.Points.Where(point => imposed is null || point.Value.IsValue))
        {
            points.Add(name, condition, Boundary, Load);
        }

        Points = points.Points;
        Source = imposed is null
            ? new SourceLoad(mesh, Geometry, Coefficients.F, Coefficients.C)
            : Manufacture(imposed, reaction, mistakes);
        Source.AddTo(Load);
        foreach (NaturalEdge edge in Boundary.NaturalEdges)
        {
            Load[edge.From] += edge.LoadFrom;
            Load[edge.To] += edge.LoadTo;
        }

        mistakes.ThrowIfAny();
        Mass = new MassTerm(Geometry, reaction, Boundary.NaturalEdges);
        LumpedMass = Mass.Lumped(mesh.VertexCount);
        Parts = new ConnectedParts(mesh, Boundary, LumpedMass);
        Gauge = Parts.HasFree ? new Gauge(Geometry, Parts) : null;
        LawRemarks.WarnOfInput(Materials, run);
        var review = new DataReview(this, new ScaledLaw(Materials), mistakes, run);
        review.Check(problem);
        Unresolved = review.Unresolved;
        Gauge?.Balance(Load);
        Level = Parts.Levels(Load, imposed is null ? null : Gauge?.Means(Exact!.Values));
        Ties = new Ties(Geometry.Corners, Boundary.IsFixed, LumpedMass, Parts);
    }

    public Mesh Mesh { get; }

    public Problem Given { get; }

    public Geometry Geometry { get; }

    public Coefficients Coefficients { get; }

    public MaterialMap Materials => materials.Value;

    public BoundaryTerms Boundary { get; }

    public IReadOnlyList<PlacedPoint> Points { get; }

    public TriangleLoad Source { get; }

    public MassTerm Mass { get; }

    public ConnectedParts Parts { get; }

    /// <summary>Null unless a part has only flux conditions.</summary>
    public Gauge? Gauge { get; }

    /// <summary>Data that the mesh is known to miss, if that was looked for.</summary>
    public UnresolvedData? Unresolved { get; }

    public Ties Ties { get; }

    public ExactSolution? Exact { get; }

    public double[] P => Coefficients.P.Values;

    public double[] A => Coefficients.A.Values;

    /// <summary>∫ f φ + ∮ h φ for each vertex, and the point sources.</summary>
    public double[] Load { get; }

    public double[] LumpedMass { get; }

    /// <summary>See <see cref="ConnectedParts.Levels"/>.</summary>
    public double[] Level { get; }

    /// <summary>The laws on other triangles that have the same regions, to see them at other places.</summary>
    /// <exception cref="InputException">Data is out of range there.</exception>
    public MaterialMap MaterialsOn(Mesh samples)
    {
        var mistakes = new Mistakes();
        var regions = new Regions(samples, Given, mistakes);
        var coefficients = new Coefficients(Given, regions);
        mistakes.ThrowIfAny();
        return MaterialsOf(samples, regions, coefficients);
    }

    private MaterialMap MaterialsOf(Mesh mesh, Regions regions, Coefficients coefficients)
    {
        ((string, ILaw)[] laws, int[]? owners) = regions.Assign("law", law, region => region.Law);
        return new MaterialMap(mesh, laws, owners, coefficients.P.ForLaws(), coefficients.A.ForLaws());
    }

    /// <summary>Every edge of the outline needs its flux then, also where the mesh's own default is none.</summary>
    private ManufacturedLoad Manufacture(CheckedField exact, double[]? reaction, Mistakes mistakes)
    {
        mistakes.ThrowIfAny();
        var load = new ManufacturedLoad(Mesh, Geometry, exact, reaction, new ScaledLaw(Materials).FluxAt);
        var zero = new CheckedField(0, "", Requirement.Finite, mistakes);
        for (int i = 0; i < Mesh.Outline.Length; i += 2)
        {
            if (!Boundary.HasCondition(BoundaryTerms.Key(Mesh.Outline[i], Mesh.Outline[i + 1])))
            {
                Boundary.NaturalEdges.Add(new NaturalEdge(Mesh.Outline[i], Mesh.Outline[i + 1], zero, zero));
            }
        }

        for (int i = 0; i < Boundary.NaturalEdges.Count; i++)
        {
            Boundary.NaturalEdges[i] = load.Complete(Boundary.NaturalEdges[i]);
        }

        return load;
    }
}
