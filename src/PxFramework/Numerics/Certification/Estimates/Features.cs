using PxFramework.Discretization;
using PxFramework.Problems;

namespace PxFramework.Certification.Estimates;

/// <summary>The sides of a mesh on which a problem changes: its outline, its conditions, and the rims of its regions.</summary>
internal sealed class Features
{
    public Features(Mesh mesh, Problem problem, int[] twins)
    {
        var ignored = new Mistakes();
        int[]? labels = new Regions(mesh, problem, ignored).Combinations();
        IEnumerable<long> conditions = problem.Boundaries.Keys
            .SelectMany(name => GroupLookup.Find(mesh.Boundaries, name, "", ignored))
            .Concat(mesh.Boundaries.Where(part => part.Default == BoundaryDefault.Dirichlet))
            .SelectMany(BoundaryTerms.KeysOf);
        HashSet<int> all = [.. Sides.On(mesh, conditions).Select(entry => entry.Side)];
        for (int side = 0; side < twins.Length; side++)
        {
            if (twins[side] < 0 || labels?[side / 3] != labels?[twins[side] / 3])
            {
                all.Add(side);
            }
        }

        Dictionary<long, Projection> curves = Bends.KnownCurves(mesh);
        ILookup<bool, int> isKnown = all.Order().ToLookup(side => curves.ContainsKey(Sides.Key(mesh.Corners, side)));
        Curved = [.. isKnown[true].Select(side => (side, curves[Sides.Key(mesh.Corners, side)]))];
        Straight = [.. isKnown[false]];
    }

    /// <summary>Those whose true curve the mesh knows.</summary>
    public (int Side, Projection Curve)[] Curved { get; }

    /// <summary>The others.</summary>
    public int[] Straight { get; }
}
