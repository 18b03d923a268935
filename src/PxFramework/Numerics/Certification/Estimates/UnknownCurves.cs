using PxFramework.Discretization;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// Decides whether a polygon stands for a curve that its mesh does not know. That is done on the mesh as the user gave it,
/// since refinement makes any polygon look as if it were meant.
/// </summary>
internal sealed class UnknownCurves
{
    /// <summary>Just above the turn of a hexagon, which is the coarsest circle that meshers make.</summary>
    private const double Hexagon = 1.1;

    private readonly Mesh mesh;

    /// <summary>The angle by which a feature turns at each vertex where that is too shallow for a sure corner.</summary>
    private readonly Dictionary<int, double> bends;

    public UnknownCurves(Mesh given, Problem problem)
    {
        mesh = given;
        int[] twins = Sides.Twins(mesh), straight = new Features(mesh, problem, twins).Straight;
        bends = straight
            .Where(side => twins[side] < side)
            .SelectMany(side => new[] { (Vertex: side, Other: Sides.Next(side)), (Vertex: Sides.Next(side), Other: side) })
            .GroupBy(end => mesh.Corners[end.Vertex], end => mesh.Corners[end.Other])
            .Select(path =>
                (path.Key, Angle: path.ToArray() is [var from, var to] ? Bends.At(mesh, from, path.Key, to, Hexagon) : 0))
            .Where(bend => bend.Angle > 0)
            .ToDictionary();

        // Two bends in a row are a curve, however coarse. Bends that lie apart are one only if they are shallow and many.
        AreLikely = mesh.HasExactShape == false
            || bends.Values.Count(angle => angle < Bends.Most) > Bends.MostCorners
            || Array.Exists(straight, side => BendAt(side) > 0 && BendAt(Sides.Next(side)) > 0);
    }

    public bool AreLikely { get; }

    /// <summary>The place of the largest bend, if there is one.</summary>
    public string? Example => bends.Count > 0 ? mesh.Describe(bends.MaxBy(bend => bend.Value).Key) : null;

    /// <summary>The length of the given mesh's side through a point, and the larger turn at its ends.</summary>
    public (double Length, double Angle) At((double X, double Y) point)
    {
        if (mesh.Locator.Find(point.X, point.Y) is not var (triangle, s, t))
        {
            return default;
        }

        // The side lies opposite the corner with the least weight.
        int side = 3 * triangle + (1 - s - t <= Math.Min(s, t) ? 1 : s <= t ? 2 : 0), next = Sides.Next(side);
        return (mesh.Distance(mesh.Corners[side], mesh.Corners[next]), Math.Max(BendAt(side), BendAt(next)));
    }

    private double BendAt(int corner) => bends.GetValueOrDefault(mesh.Corners[corner]);
}
