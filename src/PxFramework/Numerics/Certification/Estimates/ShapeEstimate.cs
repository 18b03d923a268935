using PxFramework.Discretization;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// What it adds that edges stand for curves. The sliver between a chord and its arc changes the energy by its area times a
/// density, and an arc's condition by its extra length. The load's part of that is known with its sign, and moves both
/// bounds.
/// The law's part is at most G + |τ| |∇u| on either side of the edge, and widens them.
/// </summary>
internal sealed class ShapeEstimate(Approximation solved, DiscreteGap gap)
{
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
        var features = new Features(mesh, problem.Given, gap.Sides.Twins);
        foreach ((int side, Projection curve) in features.Curved)
        {
            ledger.Note("curved boundary: the mesh stands for a curve by straight edges");
            (Sliver rough, Sliver fine) = (Measure(side, curve, 2), Measure(side, curve, 4));
            Add(ledger, side, fine, new Sliver(Math.Abs(fine.Area - rough.Area), Math.Abs(fine.Length - rough.Length)));
        }

        if (mesh.HasExactShape == true
            || new UnknownCurves(mesh.Ancestors.FirstOrDefault(mesh), problem.Given) is not { AreLikely: true } unknown)
        {
            return;
        }

        ledger.Note($"curved boundary: the mesh {(mesh.HasExactShape == false ? "may" : "seems to")} stand for a "
            + "curve that it does not know"
            + (unknown.Example is { } place ? $", as at {place}" : "")
            + (countsUnknownCurves ? "" : ", and the bounds are for its polygon"));
        foreach (int side in countsUnknownCurves ? features.Straight : [])
        {
            (double whole, double angle) = unknown.At(mesh.PointOn(mesh.Corners[side], mesh.Corners[Sides.Next(side)], 0.5));
            Add(ledger, side, default, new Sliver(Length(side) * whole * angle / 8, Length(side) * angle * angle / 16));
        }
    }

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
