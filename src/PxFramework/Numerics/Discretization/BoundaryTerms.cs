using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>Sorts the edges with a condition into Dirichlet ones, and those with a Neumann or Robin condition.</summary>
internal sealed class BoundaryTerms
{
    private readonly Mesh mesh;
    private readonly Mistakes mistakes;

    /// <summary>Takes the place of all Dirichlet data, for a manufactured solution.</summary>
    private readonly CheckedField? imposed;

    /// <summary>
    /// The direction of each edge that has the normal on its right: outwards on the outline, and else as its curve
    /// runs.
    /// </summary>
    private readonly Dictionary<long, (int From, int To)> directions = [];

    /// <summary>Edges and single vertices with a condition. A null alpha means Dirichlet.</summary>
    private readonly Dictionary<long, (CheckedField Data, CheckedField? Alpha)> conditions = [];

    /// <summary>The Dirichlet data of each fixed vertex where the problem names some, and the sum of its edges' normals.</summary>
    private readonly Dictionary<int, (CheckedField Data, double NormalX, double NormalY)> named = [];

    public BoundaryTerms(Mesh mesh, Problem problem, CheckedField? imposed, Mistakes mistakes)
    {
        this.mesh = mesh;
        this.mistakes = mistakes;
        this.imposed = imposed;
        IsFixed = new bool[mesh.VertexCount];
        Values = new double[mesh.VertexCount];
        CheckedField g = imposed ?? new CheckedField(problem.G, "problem.g", Requirement.Finite, mistakes);
        ApplyDefaults(g);
        foreach ((string name, BoundaryCondition condition) in problem.Boundaries.OrderBy(pair => pair.Value.Alpha is null))
        {
            Apply(name, condition);
        }

        foreach ((long key, (CheckedField data, CheckedField? alpha)) in conditions)
        {
            (int from, int to) = Direction(key);
            if (alpha is null)
            {
                IsFixed[from] = IsFixed[to] = true;
                FixedEdges.Add(key);
            }
            else
            {
                NaturalEdges.Add(NaturalEdge.Integrate(mesh, from, to, data, alpha));
            }
        }

        for (int v = IsFixed.AsSpan().IndexOf(true); v >= 0 && v < IsFixed.Length; v++)
        {
            if (IsFixed[v])
            {
                (CheckedField data, double x, double y) = named.GetValueOrDefault(v, (g, 0, 0));
                double length = Math.Max(double.Hypot(x, y), double.Epsilon);
                Values[v] = data.At((mesh.XArray[v], mesh.YArray[v]), -1, (x / length, y / length));
            }
        }
    }

    public bool[] IsFixed { get; }

    /// <summary>u at the fixed vertices, and 0 elsewhere.</summary>
    public double[] Values { get; }

    /// <summary>The <see cref="Key"/> of every Dirichlet edge and single vertex.</summary>
    public List<long> FixedEdges { get; } = [];

    public List<NaturalEdge> NaturalEdges { get; } = [];

    /// <summary>The vertices of each named point that has a value.</summary>
    public OrderedDictionary<string, int[]> FixedPoints { get; } = [];

    /// <summary>Says where a flux condition has taken the place of another that was not 0.</summary>
    public HashSet<string> Warnings { get; } = [];

    /// <summary>The same number for an edge in either direction. The low half is a difference, so that it hashes well.</summary>
    public static long Key(int from, int to) => ((long)Math.Min(from, to) << 32) | (uint)Math.Abs(to - from);

    public static (int From, int To) Ends(long key) => ((int)(key >> 32), (int)(key >> 32) + (int)key);

    public static IEnumerable<long> KeysOf(MeshBoundary boundary) =>
        Enumerable.Range(0, boundary.Edges.Length / 2).Select(i => Key(boundary.Edges[2 * i], boundary.Edges[2 * i + 1]));

    public bool HasCondition(long key) => conditions.ContainsKey(key);

    /// <summary>The data of an edge with a condition, and the normal that it is given.</summary>
    public (CheckedField Data, (double X, double Y) Normal) DataOn(long key) =>
        (conditions[key].Data, Direction(key) is var (tail, head) ? mesh.Normal(tail, head) : default);

    public void FixPoint(string name, int[] vertices, CheckedField value)
    {
        FixedPoints[name] = vertices;
        foreach (int v in vertices)
        {
            IsFixed[v] = true;
            Values[v] = (imposed ?? value).At((mesh.XArray[v], mesh.YArray[v]));
            if (conditions.TryAdd(Key(v, v), (value, null)))
            {
                FixedEdges.Add(Key(v, v));
            }
        }
    }

    private (int From, int To) Direction(long key) => directions.TryGetValue(key, out var ends) ? ends : Ends(key);

    private void ApplyDefaults(CheckedField g)
    {
        for (int i = 0; i < mesh.Outline.Length; i += 2)
        {
            long key = Key(mesh.Outline[i], mesh.Outline[i + 1]);
            directions[key] = (mesh.Outline[i], mesh.Outline[i + 1]);
            conditions[key] = (g, null);
        }

        foreach (long key in mesh.Boundaries.Where(part => part.Default == BoundaryDefault.ZeroFlux).SelectMany(KeysOf))
        {
            conditions.Remove(key);
        }

        foreach (long key in mesh.Boundaries.Where(part => part.Default == BoundaryDefault.Dirichlet).SelectMany(KeysOf))
        {
            conditions[key] = (g, null);
        }
    }

    private void Apply(string name, BoundaryCondition condition)
    {
        string path = $"problem.boundaries.{name}";
        CheckedField Check(Field field, string key, Requirement requirement) =>
            new(field, $"{path}.{key}", requirement, mistakes, hasNormal: true);
        CheckedField? alpha = condition.Alpha is null ? null : Check(condition.Alpha, "alpha", Requirement.NonNegative);
        CheckedField data = alpha is null
            ? imposed ?? Check(condition.Data, "value", Requirement.Finite)
            : Check(condition.Data, "flux", Requirement.Finite);
        MeshBoundary[] parts = GroupLookup.Find(mesh.Boundaries, name, "boundaries", mistakes);
        long[] keys = [.. parts.SelectMany(KeysOf).Distinct()];
        if (alpha is not null && parts.Length > 0 && keys.All(key => Ends(key).From == Ends(key).To))
        {
            mistakes.Add($"{path}: '{name}' has no edge, so it can take only a dirichlet condition.");
        }

        foreach ((int from, int to) in CurvePaths.Edges(mesh, keys.Where(key => !directions.ContainsKey(key))))
        {
            directions[Key(from, to)] = (from, to);
        }

        foreach (long key in keys)
        {
            (int from, int to) = Direction(key);
            if (alpha is null)
            {
                conditions[key] = (data, null);
                Name(from, data, from == to ? default : mesh.Normal(from, to));
                Name(to, data, from == to ? default : mesh.Normal(from, to));
            }
            else if (from != to)
            {
                WarnIfReplaced(key, path);
                conditions[key] = (data, alpha);
            }
            else if (parts.Any(part => part.Default == BoundaryDefault.Dirichlet))
            {
                conditions.Remove(key);
            }
        }
    }

    private void WarnIfReplaced(long key, string path)
    {
        if (conditions.TryGetValue(key, out var earlier) && earlier.Alpha is { } alpha
            && (earlier.Data.Field.Constant != 0 || alpha.Field.Constant != 0))
        {
            Warnings.Add($"{alpha.Key[..alpha.Key.LastIndexOf('.')]} and {path} share edges, where only the second holds: "
                + "conditions do not add up. Write their sum as one condition, or name edges that do not overlap.");
        }
    }

    private void Name(int vertex, CheckedField data, (double X, double Y) normal) =>
        named[vertex] = named.TryGetValue(vertex, out var before) && before.Data == data
            ? (data, before.NormalX + normal.X, before.NormalY + normal.Y)
            : (data, normal.X, normal.Y);
}
