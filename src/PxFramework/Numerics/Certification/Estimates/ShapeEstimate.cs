using PxFramework.Discretization;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// What it adds that edges stand for curves. The sliver between a chord and its arc changes the energy by its area times a
/// density, and an arc's condition by its extra length. The load's part of that is known with its sign, and moves both
/// bounds.
/// The law's part is at most G + |τ| |∇u| on either side of the edge, and widens them.
/// </summary>
internal sealed class ShapeEstimate(Approximation solved, DiscreteGap gap, IReadOnlyDictionary<long, Projection> curves)
{
    /// <summary>Just above the turn of a hexagon, which is the coarsest circle that meshers make.</summary>
    private const double Hexagon = 1.1;

    private readonly Dictionary<int, NaturalEdge> edges =
        gap.Sides.Natural.ToDictionary(entry => entry.Side, entry => entry.Edge);
    private readonly DiscreteProblem problem = solved.Problem;
    private readonly Mesh mesh = solved.Problem.Mesh;

    /// <param name="ledger">Takes the estimates.</param>
    /// <param name="countsUnknownCurves">
    /// Whether to include curves that the mesh only seems to have, which refinement cannot follow.
    /// </param>
    public void AddTo(Ledger ledger, bool countsUnknownCurves)
    {
        foreach ((int side, long key) in Sides.On(mesh, curves.Keys).Where(entry => IsFeature(entry.Side)))
        {
            ledger.Note("curved boundary: the mesh stands for a curve by straight edges");
            (Sliver rough, Sliver fine) = (Measure(side, curves[key], 2), Measure(side, curves[key], 4));
            Add(ledger, side, fine, new Sliver(Math.Abs(fine.Area - rough.Area), Math.Abs(fine.Length - rough.Length)));
        }

        Dictionary<int, double> bends = mesh.HasExactShape == true ? [] : UnknownBends();
        if (mesh.HasExactShape != false && !SeemCurved(bends))
        {
            return;
        }

        ledger.Note($"curved boundary: the mesh {(mesh.HasExactShape == false ? "may" : "seems to")} stand for a "
            + "curve that it does not know"
            + (bends.Count > 0 ? $", as at {mesh.Describe(bends.MaxBy(bend => bend.Value).Key)}" : "")
            + (countsUnknownCurves ? "" : ", and the bounds are for its polygon"));
        foreach (int side in countsUnknownCurves ? Features : [])
        {
            (double length, double angle) = (Length(side), Math.Max(BendAt(bends, side), BendAt(bends, Sides.Next(side))));
            Add(ledger, side, default, new Sliver(length * length * angle / 8, length * angle * angle / 16));
        }
    }

    /// <summary>
    /// For each triangle, a number that stands for the problem's regions that it is in; or null if it names none.
    /// </summary>
    private int[]? Labels => problem.Given.Regions.Count == 0
        ? null
        : field ??= new Regions(mesh, problem.Given, new Problems.Mistakes())
            .Assign("", new RegionData(), region => region).Owners;

    /// <summary>The sides on which the problem changes, and whose true shape the mesh does not know.</summary>
    private List<int> Features => field ??= FindFeatures();

    private List<int> FindFeatures()
    {
        int[] twins = gap.Sides.Twins;
        var found = new List<int>();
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
        gap.Sides.Across(side) is var twin
            && (twin < 0 || gap.Sides.TermOn(side) is not null || Labels?[side / 3] != Labels?[twin / 3]);

    private Dictionary<int, double> UnknownBends() => Features
        .Where(side => gap.Sides.Twins[side] < side)
        .SelectMany(side => new[] { (Vertex: side, Other: Sides.Next(side)), (Vertex: Sides.Next(side), Other: side) })
        .GroupBy(end => mesh.Corners[end.Vertex], end => mesh.Corners[end.Other])
        .Select(path =>
            (path.Key, Angle: path.ToArray() is [var from, var to] ? Bends.At(mesh, from, path.Key, to, Hexagon) : 0))
        .Where(bend => bend.Angle > 0)
        .ToDictionary();

    /// <summary>
    /// Two bends in a row are a curve, however coarse. Bends that lie apart are one only if they are shallow and many.
    /// </summary>
    private bool SeemCurved(Dictionary<int, double> bends) =>
        bends.Values.Count(angle => angle < Bends.Most) > Bends.MostCorners
        || (bends.Count > 1 && Features.Exists(side => BendAt(bends, side) > 0 && BendAt(bends, Sides.Next(side)) > 0));

    private double BendAt(Dictionary<int, double> bends, int corner) => bends.GetValueOrDefault(mesh.Corners[corner]);

    private double Length(int side) => mesh.Distance(mesh.Corners[side], mesh.Corners[Sides.Next(side)]);

    /// <summary>From a path of some pieces along the curve, which misses 1 / pieces² of both figures.</summary>
    private Sliver Measure(int side, Projection project, int pieces)
    {
        int from = mesh.Corners[side];
        int to = mesh.Corners[Sides.Next(side)];
        double area = 0;
        double length = -Length(side);
        ((double X, double Y) origin, (double X, double Y) before) = (mesh.PointOn(from, to, 0), (0, 0));
        for (int i = 1; i <= pieces; i++)
        {
            (double x, double y) = mesh.PointOn(from, to, (double)i / pieces);
            (x, y) = i < pieces ? project(x, y) : (x, y);
            (double X, double Y) next = (x - origin.X, y - origin.Y);
            area += (before.X * next.Y - before.Y * next.X) / 2;
            length += double.Hypot(next.X - before.X, next.Y - before.Y);
            before = next;
        }

        double whole = pieces * pieces / (pieces * pieces - 1.0);
        return new Sliver(whole * area, whole * length);
    }

    private void Add(Ledger ledger, int side, Sliver known, Sliver doubt)
    {
        int t = side / 3;
        int from = mesh.Corners[side];
        int to = mesh.Corners[Sides.Next(side)];
        WorkingUnits units = solved.Units;
        (double first, double second, double third) = problem.Source.On(t);
        (double x, double y) = gap.Flux.Mean(t);
        double u = (solved.Values[from] + solved.Values[to]) / 2;
        double load =
            units.WorkingEnergy(
                ((problem.Mass.Reaction?[t] ?? 0) * u / 2 - (first + second + third) / problem.Geometry.Area[t]) * u);
        double law = gap.Primal[t] + double.Hypot(x, y) * double.Hypot(solved.State.GradX[t], solved.State.GradY[t]);
        bool varies = problem.Coefficients.F.On(t).Varies || problem.Coefficients.C?.Field.On(t).Varies == true;
        double shift = known.Area * load;
        double width = (Math.Abs(known.Area) + doubt.Area) * (law + (varies ? Math.Abs(load) : 0))
            + doubt.Area * Math.Abs(load);
        if (edges.TryGetValue(side, out NaturalEdge? edge))
        {
            double density = units.WorkingEnergy((edge.Mass * u / 2 - edge.LoadFrom - edge.LoadTo) * u) / Length(side);
            shift += known.Length * density;
            width += (doubt.Length + (edge.Data.Varies || edge.Alpha.Varies ? 3 * known.Length : 0)) * Math.Abs(density);
        }

        ledger.Widen(t, width + shift, width - shift);
    }

    /// <summary>The area that a curve adds to a side's triangle, and the length that it adds to the side.</summary>
    private readonly record struct Sliver(double Area, double Length);
}
