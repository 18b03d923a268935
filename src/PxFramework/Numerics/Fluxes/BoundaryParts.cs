using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Fluxes;

/// <summary>The edges and single vertices of one name, by their condition.</summary>
internal sealed record BoundaryPart(string Name, HashSet<long> Fixed, NaturalEdge[] Natural);

/// <summary>Sorts the edges that have a condition by name, and finds the triangles beside them.</summary>
internal sealed class BoundaryParts
{
    private const string Unnamed = "(unnamed)";

    private readonly Mesh mesh;

    /// <summary>The length of the Dirichlet edges that meet at each vertex.</summary>
    private readonly Dictionary<int, double> lengths = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BoundaryParts(Mesh mesh, BoundaryTerms boundary)
    {
        this.mesh = mesh;
        HashSet<long> fixedEdges = [.. boundary.FixedEdges];
        Parts = Sort(mesh, boundary, fixedEdges, boundary.NaturalEdges.ToDictionary(edge => BoundaryTerms.Key(edge.From, edge.To)));
        foreach (long key in fixedEdges)
        {
            (int from, int to) = BoundaryTerms.Ends(key);
            lengths[from] = lengths.GetValueOrDefault(from) + mesh.Distance(from, to);
            lengths[to] = lengths.GetValueOrDefault(to) + mesh.Distance(from, to);
        }

        bool[] hasCondition = [.. boundary.IsFixed];
        boundary.NaturalEdges.ForEach(edge => hasCondition[edge.From] = hasCondition[edge.To] = true);
        int[] corners = mesh.Corners;
        for (int first = 0; first < corners.Length; first += 3)
        {
            if (hasCondition[corners[first]] || hasCondition[corners[first + 1]] || hasCondition[corners[first + 2]])
            {
                Triangles.Add(first / 3);
                for (int corner = first; corner < first + 3; corner++)
                {
                    if (fixedEdges.Contains(BoundaryTerms.Key(corners[corner], corners[Mesh.NextCorner(corner)])))
                    {
                        FixedSides.Add(corner);
                    }
                }
            }
        }
    }

    public List<BoundaryPart> Parts { get; }

    /// <summary>The triangles that have a corner with a condition.</summary>
    public List<int> Triangles { get; } = [];

    /// <summary>The corners from which a Dirichlet edge leads to the next corner.</summary>
    public List<int> FixedSides { get; } = [];

    /// <summary>Adds a part's share of each Dirichlet vertex, by the length of the edges that meet there.</summary>
    public void AddShares(BoundaryPart part, double[] weights)
    {
        foreach (long key in part.Fixed)
        {
            (int from, int to) = BoundaryTerms.Ends(key);
            if (from != to)
            {
                weights[from] += mesh.Distance(from, to) / lengths[from];
                weights[to] += mesh.Distance(from, to) / lengths[to];
            }
            else if (lengths[from] == 0)
            {
                weights[from] = 1;
            }
        }
    }

    /// <summary>An interior curve without a condition has no flux of its own, and is left out.</summary>
    private static List<BoundaryPart> Sort(
        Mesh mesh, BoundaryTerms boundary, HashSet<long> fixedEdges, Dictionary<long, NaturalEdge> natural)
    {
        var parts = new List<BoundaryPart>();
        HashSet<long> unnamed = [.. fixedEdges, .. natural.Keys];
        foreach (IGrouping<string, MeshBoundary> groups in mesh.Boundaries.GroupBy(group => group.Name))
        {
            HashSet<long> keys = [.. groups.SelectMany(BoundaryTerms.KeysOf)];
            Add(groups.Key, keys, always: groups.Any(group => group.Default == BoundaryDefault.ZeroFlux));
            unnamed.ExceptWith(keys);
        }

        foreach ((string name, int[] vertices) in boundary.FixedPoints)
        {
            HashSet<long> keys = [.. vertices.Select(v => BoundaryTerms.Key(v, v))];
            Add(parts.Exists(part => part.Name == name) ? $"{name} (point)" : name, keys, always: false);
            unnamed.ExceptWith(keys);
        }

        Add(Unnamed, unnamed, always: false);
        return parts;

        void Add(string name, HashSet<long> keys, bool always)
        {
            var part = new BoundaryPart(
                name, [.. keys.Where(fixedEdges.Contains)], [.. keys.Where(natural.ContainsKey).Select(key => natural[key])]);
            if (always || part.Fixed.Count + part.Natural.Length > 0)
            {
                parts.Add(part);
            }
        }
    }
}
