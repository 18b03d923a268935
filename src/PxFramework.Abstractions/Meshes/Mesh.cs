namespace PxFramework;

/// <summary>An immutable, valid triangulation of a plane domain.</summary>
public sealed class Mesh
{
    /// <summary>Keeps every index into the matrix within 32 bits.</summary>
    internal const int MaxTriangles = 200_000_000;

    private readonly MeshPoint[] points = [];
    private readonly MeshCurve[] curves = [];

    /// <summary>Copies and checks a triangulation. Clockwise triangles are turned counter-clockwise.</summary>
    /// <param name="x">The x coordinate of each vertex.</param>
    /// <param name="y">The y coordinate of each vertex.</param>
    /// <param name="triangles">Three vertex indices per triangle, from 0. Every vertex must be used.</param>
    /// <param name="boundaries">Named sets of edges.</param>
    /// <param name="regions">Named sets of triangles.</param>
    /// <exception cref="InvalidMeshException">The arrays are not a triangulation.</exception>
    public Mesh(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        ReadOnlySpan<int> triangles,
        IEnumerable<MeshBoundary>? boundaries = null,
        IEnumerable<MeshRegion>? regions = null)
    {
        XArray = x.ToArray();
        YArray = y.ToArray();
        Corners = triangles.ToArray();
        Boundaries = [.. boundaries ?? []];
        Regions = [.. regions ?? []];
        MeshValidation.CheckIndices(this);
        Area = MeshValidation.Orient(this);
        var edges = new DirectedEdges(this);
        Outline = edges.FindOutline();
        MeshValidation.CheckGroups(this, edges);
    }

    /// <summary>Takes arrays that the host has made from a valid mesh, without a copy or a check.</summary>
    internal Mesh(double[] x, double[] y, int[] corners, int[] outline, double area, MeshParts parts)
    {
        XArray = x;
        YArray = y;
        Corners = corners;
        Outline = outline;
        Area = area;
        (Boundaries, Regions, points, curves) = parts;
    }

    /// <summary>The number of vertices.</summary>
    public int VertexCount => XArray.Length;

    /// <summary>The number of triangles.</summary>
    public int TriangleCount => Corners.Length / 3;

    /// <summary>The x coordinate of each vertex.</summary>
    public ReadOnlySpan<double> X => XArray;

    /// <summary>The y coordinate of each vertex.</summary>
    public ReadOnlySpan<double> Y => YArray;

    /// <summary>Three vertex indices per triangle, counter-clockwise.</summary>
    public ReadOnlySpan<int> Triangles => Corners;

    /// <summary>Two vertex indices for each edge that only one triangle has, with the domain on the left.</summary>
    public ReadOnlySpan<int> OutlineEdges => Outline;

    /// <summary>Named sets of edges.</summary>
    public IReadOnlyList<MeshBoundary> Boundaries { get; }

    /// <summary>Named sets of triangles.</summary>
    public IReadOnlyList<MeshRegion> Regions { get; }

    /// <summary>Named vertices.</summary>
    /// <exception cref="InvalidMeshException">One does not exist.</exception>
    public IReadOnlyList<MeshPoint> Points { get => points; init => points = MeshValidation.CheckPoints(this, value); }

    /// <summary>
    /// Curved edges, on the outline or inside, whether or not they have a name. A whole boundary can have
    /// <see cref="MeshBoundary.Project"/> instead. Straight edges are not listed.
    /// </summary>
    /// <exception cref="InvalidMeshException">One is no triangle's edge.</exception>
    public IReadOnlyList<MeshCurve> Curves { get => curves; init => curves = MeshValidation.CheckCurves(this, value); }

    /// <summary>
    /// Whether every edge that is not among <see cref="Curves"/> is meant to be straight. Bounds on the energy are
    /// guaranteed
    /// only if so. Null leaves it to the host, which takes shallow corners in a row to stand for a curve.
    /// </summary>
    public bool? HasExactShape { get; init; }

    /// <summary>The area of the domain.</summary>
    public double Area { get; }

    internal double[] XArray { get; }

    internal double[] YArray { get; }

    internal int[] Corners { get; }

    internal int[] Outline { get; }

    /// <summary>Null in the user's own mesh.</summary>
    internal TriangleOrigins? Origins { get; set; }

    /// <summary>
    /// The meshes that this one was refined from and that the user has asked for, coarsest first. What the user meant by a
    /// shape or a place is decided on those.
    /// </summary>
    internal Mesh[] Ancestors { get; init; } = [];

    internal PointLocator Locator => LazyInitializer.EnsureInitialized(ref field, () => new PointLocator(this));

    /// <summary>The index in <see cref="Corners"/> of the corner that follows this one in its triangle.</summary>
    internal static int NextCorner(int corner) => corner % 3 == 2 ? corner - 2 : corner + 1;

    /// <summary>The point with weights 1 − s − t, s and t on a triangle's corners.</summary>
    internal (double X, double Y) PointIn(int triangle, double s, double t)
    {
        int a = Corners[3 * triangle], b = Corners[3 * triangle + 1], c = Corners[3 * triangle + 2];
        double[] x = XArray, y = YArray;
        return (x[a] + s * (x[b] - x[a]) + t * (x[c] - x[a]), y[a] + s * (y[b] - y[a]) + t * (y[c] - y[a]));
    }

    internal (double X, double Y) Barycentre(int triangle)
    {
        int a = Corners[3 * triangle], b = Corners[3 * triangle + 1], c = Corners[3 * triangle + 2];
        return ((XArray[a] + XArray[b] + XArray[c]) / 3, (YArray[a] + YArray[b] + YArray[c]) / 3);
    }

    internal double Distance(int from, int to) => double.Hypot(XArray[to] - XArray[from], YArray[to] - YArray[from]);

    /// <summary>The unit normal on the right of an edge, which points outwards on the outline.</summary>
    internal (double X, double Y) Normal(int from, int to) =>
        ((YArray[to] - YArray[from]) / Distance(from, to), (XArray[from] - XArray[to]) / Distance(from, to));

    internal (double X, double Y) PointOn(int from, int to, double along) =>
        (double.Lerp(XArray[from], XArray[to], along), double.Lerp(YArray[from], YArray[to], along));

    internal string Describe(int vertex) => Place.Of(XArray[vertex], YArray[vertex]);
}
