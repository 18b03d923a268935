using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>Sorts the boundary into Dirichlet vertices and edges with a Neumann or Robin condition.</summary>
internal sealed class BoundaryTerms
{
    private readonly Mesh mesh;
    private readonly Mistakes mistakes;
    private readonly HashSet<long> outline = [];

    /// <summary>Edges and single vertices with a condition. A null alpha means Dirichlet.</summary>
    private readonly Dictionary<long, (CheckedField Data, CheckedField? Alpha)> conditions = [];

    /// <summary>The Dirichlet data of each fixed vertex, where the problem names some.</summary>
    private readonly Dictionary<int, CheckedField> named = [];

    public BoundaryTerms(Mesh mesh, Problem problem, Mistakes mistakes)
    {
        (this.mesh, this.mistakes) = (mesh, mistakes);
        IsFixed = new bool[mesh.VertexCount];
        Values = new double[mesh.VertexCount];
        var g = new CheckedField(problem.G, "problem.g", Requirement.Finite, mistakes);
        ApplyDefaults(g);
        foreach ((string name, BoundaryCondition condition) in problem.Boundaries.OrderBy(pair => pair.Value.Alpha is null))
        {
            Apply(name, condition);
        }

        foreach ((long key, (CheckedField data, CheckedField? alpha)) in conditions)
        {
            (int from, int to) = Ends(key);
            if (alpha is null)
            {
                IsFixed[from] = IsFixed[to] = true;
                FixedEdges.Add(key);
            }
            else if (from != to)
            {
                NaturalEdges.Add(NaturalEdge.Integrate(mesh, from, to, data, alpha));
            }
        }

        for (int v = IsFixed.AsSpan().IndexOf(true); v >= 0 && v < IsFixed.Length; v++)
        {
            if (IsFixed[v])
            {
                Values[v] = named.GetValueOrDefault(v, g).At((mesh.XArray[v], mesh.YArray[v]));
            }
        }
    }

    public bool[] IsFixed { get; }

    /// <summary>u at the fixed vertices, and 0 elsewhere.</summary>
    public double[] Values { get; }

    /// <summary>The <see cref="Key"/> of every Dirichlet edge and single vertex.</summary>
    public List<long> FixedEdges { get; } = [];

    public List<NaturalEdge> NaturalEdges { get; } = [];

    /// <summary>The same number for an edge in either direction. The low half is a difference, so that it hashes well.</summary>
    public static long Key(int from, int to) => ((long)Math.Min(from, to) << 32) | (uint)Math.Abs(to - from);

    public static (int From, int To) Ends(long key) => ((int)(key >> 32), (int)(key >> 32) + (int)key);

    public static IEnumerable<long> KeysOf(MeshBoundary boundary) =>
        Enumerable.Range(0, boundary.Edges.Length / 2).Select(i => Key(boundary.Edges[2 * i], boundary.Edges[2 * i + 1]));

    private void ApplyDefaults(CheckedField g)
    {
        for (int i = 0; i < mesh.Outline.Length; i += 2)
        {
            long key = Key(mesh.Outline[i], mesh.Outline[i + 1]);
            outline.Add(key);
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
        CheckedField? alpha = condition.Alpha is null ? null : new(condition.Alpha, $"{path}.alpha", Requirement.NonNegative, mistakes);
        var data = new CheckedField(condition.Data, $"{path}.{(alpha is null ? "value" : "flux")}", Requirement.Finite, mistakes);
        MeshBoundary[] parts = GroupLookup.Find(mesh.Boundaries, name, "boundaries", mistakes);
        long[] keys = [.. parts.SelectMany(KeysOf)];
        if (alpha is not null && parts.Length > 0 && !keys.Any(outline.Contains))
        {
            mistakes.Add($"{path}: '{name}' has no edge on the outline of the mesh, so it can take only a dirichlet condition.");
        }

        foreach (long key in keys)
        {
            (int from, int to) = Ends(key);
            if (alpha is null)
            {
                conditions[key] = (data, null);
                named[from] = named[to] = data;
            }
            else if (outline.Contains(key))
            {
                conditions[key] = (data, alpha);
            }
            else if (parts.Any(part => part.Default == BoundaryDefault.Dirichlet))
            {
                conditions.Remove(key);
            }
        }
    }
}
