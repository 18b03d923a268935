using System.Runtime.InteropServices;
using static System.FormattableString;

namespace PxFramework.Plugins.Meshers.Files;

/// <summary>A mesh as VTK and XDMF have it: points counted from 0, and cells of any dimension with a label each.</summary>
internal sealed class CellGrid
{
    public const string VolumeMesh = "this is a volume mesh. px solves in 2D; export a plane surface or a slice";

    /// <summary>No usual mesh has more points for each triangle: a cubic one that shares none has ten.</summary>
    public const double PointsPerTriangle = 10;

    /// <summary>The limits of the wide integer types, which stand for no label.</summary>
    private static readonly double[] Fillers =
        [int.MinValue, int.MaxValue, uint.MaxValue, long.MinValue, long.MaxValue, ulong.MaxValue];

    private readonly List<int> cell = [];
    private readonly Dictionary<(double, double, double), int> earlierNodes = [];
    private readonly Dictionary<CellKey, (int First, int End, int? Region)> earlierCells = [];
    private int remembered;
    private int[] nodeOf = [];

    public CellGrid(string source, MeshContext context) =>
        Draft = new MeshDraft(source, index => Invariant($"{source}, cell {index}"), context);

    public MeshDraft Draft { get; }

    /// <summary>Whether a cell that is listed again only gains a label. Otherwise it is an overlap.</summary>
    public bool JoinsRepeats { get; init; }

    /// <summary>For no label, writers fill in the largest integer, −1 on surfaces, or 0 on edges and points.</summary>
    public static bool IsLabel(double value, int dimension) =>
        double.IsInteger(value) && Math.Abs(value) < int.MaxValue && value != (dimension == 2 ? -1 : 0);

    /// <summary>Starts a piece. Pieces repeat the points that they share, so a point of an earlier piece is reused.</summary>
    public void SetPoints(double[] coordinates, int dimension)
    {
        NodeList nodes = Draft.Nodes;
        for (; remembered < nodes.Count; remembered++)
        {
            earlierNodes.TryAdd((nodes.X[remembered], nodes.Y[remembered], nodes.Z[remembered]), remembered);
        }

        nodeOf = new int[coordinates.Length / dimension];
        for (int i = 0; i < nodeOf.Length; i++)
        {
            double x = coordinates[dimension * i];
            double y = coordinates[dimension * i + 1];
            double z = dimension == 3 ? coordinates[dimension * i + 2] : 0;
            if (!double.IsFinite(x + y + z))
            {
                throw new InputException(Invariant(
                    $"{Draft.Source}, point {i}: a coordinate is not finite; export the mesh again."));
            }

            if (!earlierNodes.TryGetValue((x, y, z), out nodeOf[i]))
            {
                nodeOf[i] = nodes.Count;
                nodes.TryAdd(nodes.Count, x, y, z);
            }
        }
    }

    public InputException Error(int index, string message) => new(Invariant($"{Draft.Source}, cell {index}: {message}."));

    /// <summary>A cell's dimension, and what identifies it in whichever piece it is listed.</summary>
    public (int Dimension, CellKey Key) Identify(int index, CellShape shape, ReadOnlySpan<double> points)
    {
        SetCorners(index, shape, points);
        return (DimensionOf(shape), CellKey.Of(cell));
    }

    public void Add(int index, CellShape shape, ReadOnlySpan<double> points, double? label)
    {
        int dimension = DimensionOf(shape);
        int? number = label is { } value && IsLabel(value, dimension) ? (int)value : null;
        if (label is { } large && Math.Abs(large) >= int.MaxValue && !Fillers.Contains(large))
        {
            Draft.Warn("has labels too large for 32 bits, and their cells are in no group; renumber them");
        }

        SetCorners(index, shape, points);
        if (dimension == 2)
        {
            AddSurface(index, shape, number);
        }
        else if (number is { } point && dimension == 0)
        {
            Draft.Point(point).Members.AddRange(cell);
        }
        else if (number is { } curve)
        {
            for (int k = 1; k < cell.Count; k++)
            {
                Draft.Curve(curve).Members.AddRange(cell[k - 1], cell[k]);
            }
        }
    }

    private static int DimensionOf(CellShape shape) => shape switch
    {
        CellShape.Points => 0,
        CellShape.Polyline or CellShape.Edge => 1,
        _ => 2,
    };

    private void SetCorners(int index, CellShape shape, ReadOnlySpan<double> points)
    {
        int corners = shape switch
        {
            CellShape.Edge => 2,
            CellShape.Triangle => 3,
            CellShape.Quadrilateral or CellShape.Pixel => 4,
            CellShape.Polygon when points.Length > 4 =>
                throw Error(index, "this polygon has more than four corners; apply ParaView's Triangulate filter"),
            CellShape.Polygon or CellShape.Strip => Math.Max(3, points.Length),
            _ => points.Length,
        };
        if (points.Length < corners)
        {
            throw Error(index, "it has too few points for its type; export the mesh again");
        }

        Draft.HasHigherOrder |= points.Length > corners;
        cell.Clear();
        foreach (double point in points[..corners])
        {
            cell.Add(double.IsInteger(point) && point >= 0 && point < nodeOf.Length
                ? nodeOf[(int)point]
                : throw Error(index, Invariant($"there is no point {point} among {nodeOf.Length}; count the points from 0")));
        }
    }

    private void AddSurface(int index, CellShape shape, int? region)
    {
        CellKey key = JoinsRepeats ? CellKey.Of(cell) : default;
        if (!JoinsRepeats || !earlierCells.TryGetValue(key, out var known))
        {
            int first = Draft.TriangleCount;
            AddTriangles(index, shape);
            known = (first, Draft.TriangleCount, null);
        }

        if (region is { } number && number != known.Region)
        {
            Draft.Assign(Draft.Region(number), known.First, known.End);
        }

        if (JoinsRepeats)
        {
            earlierCells[key] = known with { Region = region ?? known.Region };
        }
    }

    private void AddTriangles(int index, CellShape shape)
    {
        if (shape == CellShape.Pixel)
        {
            Draft.AddCell([cell[0], cell[1], cell[3], cell[2]], index);
        }
        else if (shape != CellShape.Strip)
        {
            Draft.AddCell(CollectionsMarshal.AsSpan(cell), index);
        }

        // A strip turns a corner by repeating a point.
        for (int k = 2; shape == CellShape.Strip && k < cell.Count; k++)
        {
            if (cell[k - 2] != cell[k - 1] && cell[k - 1] != cell[k] && cell[k] != cell[k - 2])
            {
                Draft.AddCell([cell[k - 2], cell[k - 1], cell[k]], index);
            }
        }
    }
}
