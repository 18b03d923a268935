using PxFramework.Problems;

namespace PxFramework.Discretization;

/// <summary>The problem's regions, found on the mesh. Where two overlap, the later one wins.</summary>
internal sealed class Regions(Mesh mesh, Problem problem, Mistakes mistakes)
{
    private readonly (string Name, RegionData Data, MeshRegion[] Groups)[] regions =
        [.. problem.Regions.Select(pair => (pair.Key, pair.Value, GroupLookup.Find(mesh.Regions, pair.Key, "regions", mistakes)))];

    public PiecewiseField Field(string key, Field whole, Func<RegionData, Field?> ofRegion, Requirement requirement)
    {
        ((string Key, Field Value)[] parts, int[]? owners) = Assign(key, whole, ofRegion);
        return new PiecewiseField(
            mesh, [.. parts.Select(part =>
                new CheckedField(part.Value.On(mesh), part.Key, requirement, mistakes, mesh.TriangleCount))], owners);
    }

    /// <summary>For each triangle, a number that stands for all of the problem's regions that it is in; null if it names none.</summary>
    public int[]? Combinations()
    {
        int[]? labels = regions.Length == 0 ? null : new int[mesh.TriangleCount];
        int count = 0;
        foreach ((_, _, MeshRegion[] groups) in regions)
        {
            var within = new Dictionary<int, int>();
            foreach (int triangle in groups.SelectMany(group => group.Triangles.ToArray()).Distinct())
            {
                count += within.TryAdd(labels![triangle], count + 1) ? 1 : 0;
                labels[triangle] = within[labels[triangle]];
            }
        }

        return labels;
    }

    /// <summary>
    /// The problem's value and the regions' own, each under its key, and the one that each triangle has; null for the
    /// first.
    /// </summary>
    public ((string Key, T Value)[] Parts, int[]? Owners) Assign<T>(string key, T whole, Func<RegionData, T?> ofRegion)
    {
        List<(string, T)> parts = [($"problem.{key}", whole)];
        int[]? owners = null;
        foreach ((string name, RegionData data, MeshRegion[] groups) in regions)
        {
            if (ofRegion(data) is not { } value)
            {
                continue;
            }

            owners ??= new int[mesh.TriangleCount];
            foreach (MeshRegion group in groups)
            {
                foreach (int triangle in group.Triangles)
                {
                    owners[triangle] = parts.Count;
                }
            }

            parts.Add(($"problem.regions.{name}.{key}", value));
        }

        return ([.. parts], owners);
    }
}
