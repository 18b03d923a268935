using PxFramework.Certification.Flux;
using PxFramework.Discretization;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// What it adds that edges stand for curves. The sliver between a chord and its arc changes the energy by its area times a
/// density, which is at most G + |τ| |∇u| + |c u²/2 − f u| on either side of it; and the arc is longer than the chord.
/// </summary>
internal sealed class ShapeEstimate(Approximation solved, DiscreteGap gap, IReadOnlyDictionary<long, Projection> curves)
{
    private readonly DiscreteProblem problem = solved.Problem;
    private readonly Mesh mesh = solved.Problem.Mesh;

    /// <param name="ledger">Takes the estimates.</param>
    /// <param name="countsUnknownCurves">Whether to include curves that the mesh only seems to have, which refinement cannot follow.</param>
    public void AddTo(Ledger ledger, bool countsUnknownCurves)
    {
        foreach ((int side, long key) in Sides.On(mesh, curves.Keys))
        {
            (int from, int to) = BoundaryTerms.Ends(key);
            (double x, double y) = mesh.PointOn(from, to, 0.5);
            if (from != to && curves[key](x, y) is var (onX, onY) && IsFeature(side))
            {
                ledger.Note("curved boundary: the mesh stands for a curve by straight edges");
                Add(ledger, side, double.Hypot(onX - x, onY - y));
            }
        }

        Dictionary<int, double> bends = mesh.HasExactShape ? [] : UnknownBends();
        if (bends.Count <= Bends.MostCorners)
        {
            return;
        }

        ledger.Note($"curved boundary: the mesh seems to stand for a curve that it does not know, as at {mesh.Describe(bends.MaxBy(bend => bend.Value).Key)}"
            + (countsUnknownCurves ? "" : ", and the bounds are for its polygon"));
        foreach (int side in countsUnknownCurves ? Features : [])
        {
            (int from, int to) = (mesh.Corners[side], mesh.Corners[Sides.Next(side)]);
            Add(ledger, side, mesh.Distance(from, to) / 8 * Math.Max(bends.GetValueOrDefault(from), bends.GetValueOrDefault(to)));
        }
    }

    /// <summary>For each triangle, a number that stands for the problem's regions that it is in; or null if it names none.</summary>
    private int[]? Labels => problem.Given.Regions.Count == 0
        ? null
        : field ??= new Regions(mesh, problem.Given, new Problems.Mistakes()).Assign("", new RegionData(), region => region).Owners;

    /// <summary>The sides on which the problem changes, and whose true shape the mesh does not know.</summary>
    private List<int> Features => field ??= FindFeatures();

    private List<int> FindFeatures()
    {
        (int[] twins, var found) = (gap.Sides.Twins, new List<int>());
        for (int side = 0; side < twins.Length; side++)
        {
            if (IsFeature(side) && !curves.ContainsKey(Sides.Key(mesh.Corners, side)))
            {
                found.Add(side);
            }
        }

        return found;
    }

    private bool IsFeature(int side) =>
        gap.Sides.Across(side) is var twin && (twin < 0 || gap.Sides.TermOn(side) is not null || Labels?[side / 3] != Labels?[twin / 3]);

    private Dictionary<int, double> UnknownBends() => Features
        .Where(side => gap.Sides.Twins[side] < side)
        .SelectMany(side => new[] { (Vertex: side, Other: Sides.Next(side)), (Vertex: Sides.Next(side), Other: side) })
        .GroupBy(end => mesh.Corners[end.Vertex], end => mesh.Corners[end.Other])
        .Select(path => (path.Key, Angle: path.ToArray() is [var from, var to] ? Bends.At(mesh, from, path.Key, to) : 0))
        .Where(bend => bend.Angle > 0)
        .ToDictionary();

    private void Add(Ledger ledger, int side, double sagitta)
    {
        (int t, int from, int to) = (side / 3, mesh.Corners[side], mesh.Corners[Sides.Next(side)]);
        (double length, double u) = (mesh.Distance(from, to), (solved.Values[from] + solved.Values[to]) / 2);
        ((double first, double second, double third), (double x, double y)) = (problem.Source.On(t), gap.Flux.Mean(t));
        double source = (first + second + third) / problem.Geometry.Area[t];
        double density = gap.Primal[t] + double.Hypot(x, y) * double.Hypot(solved.State.GradX[t], solved.State.GradY[t])
            + solved.Units.WorkingEnergy(Math.Abs(((problem.Mass.Reaction?[t] ?? 0) * u / 2 - source) * u));
        double change = 2 * length * sagitta / 3 * density;
        if (gap.Sides.TermOn(side) is EdgeTerm term)
        {
            // ∮ α u²/2 − h u is no larger than |u| (|∮ h − α u| + |∮ α u| / 2).
            double value = Math.Abs(solved.Units.WorkingGradient(u));
            change += 8 * Math.Pow(sagitta / length, 2) / 3 * value * (Math.Abs(term.AtFrom + term.AtTo) + term.Mass * value / 2);
        }

        ledger.Widen(t, change, change);
    }
}
