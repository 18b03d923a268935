using PxFramework.Discretization;

namespace PxFramework.Adaptivity;

/// <summary>Follows the edges of a mesh's boundaries and curves through their cuts.</summary>
internal sealed class NamedEdges
{
    private readonly Mesh coarse;

    /// <summary>Each such edge that is not cut yet, with its curve if it has one.</summary>
    private readonly Dictionary<long, Projection?> whole = [];
    private readonly Dictionary<long, int> midpoints = [];

    /// <summary>Spares most edges the lookup.</summary>
    private readonly List<bool> isEnd;

    public NamedEdges(Mesh coarse)
    {
        this.coarse = coarse;
        foreach (long key in coarse.Boundaries.SelectMany(BoundaryTerms.KeysOf))
        {
            whole[key] = null;
        }

        foreach ((long key, Projection project) in Bends.KnownCurves(coarse))
        {
            whole[key] = project;
        }

        isEnd = [.. new bool[coarse.VertexCount]];
        foreach ((int from, int to) in whole.Keys.Select(BoundaryTerms.Ends))
        {
            isEnd[from] = isEnd[to] = true;
        }
    }

    /// <summary>Whether a curved edge has been cut.</summary>
    public bool HasMoved { get; private set; }

    /// <summary>Hears of every new vertex, in order. Returns the curve that it belongs on.</summary>
    public Projection? Split(int from, int to, int middle)
    {
        Projection? project = null;
        isEnd.Add(isEnd[from] && isEnd[to] && whole.Remove(BoundaryTerms.Key(from, to), out project));
        if (isEnd[middle])
        {
            midpoints[BoundaryTerms.Key(from, to)] = middle;
            whole[BoundaryTerms.Key(from, middle)] = whole[BoundaryTerms.Key(middle, to)] = project;
            HasMoved |= project is not null;
        }

        return project;
    }

    public MeshBoundary[] Boundaries() => [.. coarse.Boundaries.Select(part => part.With(Pieces(part.Edges)))];

    public MeshCurve[] Curves() => [.. coarse.Curves.Select(curve => new MeshCurve(Pieces(curve.Edges), curve.Project))];

    private int[] Pieces(ReadOnlySpan<int> edges)
    {
        var ends = new List<int>();
        for (int i = 0; i < edges.Length; i += 2)
        {
            Add(edges[i], edges[i + 1]);
        }

        return [.. ends];

        void Add(int from, int to)
        {
            if (midpoints.TryGetValue(BoundaryTerms.Key(from, to), out int middle))
            {
                Add(from, middle);
                Add(middle, to);
            }
            else
            {
                ends.AddRange(from, to);
            }
        }
    }
}
