using PxFramework.Certification.Flux;
using PxFramework.Discretization;
using PxFramework.Materials;

namespace PxFramework.Certification.Estimates;

/// <summary>
/// What g adds where it is not the straight line between an edge's ends. The lower bound moves by ∮ τ·n (g − u). For
/// the upper
/// one, u takes the true values at points along the edge, and stays linear from each piece to the opposite corner.
/// </summary>
internal sealed class BoundaryValueEstimate(
    Approximation solved, DiscreteGap gap, IReadOnlyDictionary<long, Projection> curves)
{
    /// <summary>Each edge is cut into this many pieces at least, and a coarse mesh shares the budget.</summary>
    private const int LeastPieces = 8, Budget = 1000;

    /// <summary>
    /// A jump below this share of the range of g is taken as a slip in the data's last digits. For p = 2 each decade of
    /// refinement would add only its square to the energy.
    /// </summary>
    private const double Slip = 1e-4;

    /// <summary>As near to a vertex as its coordinates allow, as a share of the domain's size.</summary>
    private const double Near = 1e-11;

    private readonly DiscreteProblem problem = solved.Problem;
    private readonly Mesh mesh = solved.Problem.Mesh;

    /// <summary>Whether g is the same between the vertices as the discrete problem has it.</summary>
    public bool IsHeld { get; private set; } = true;

    public void AddTo(Ledger ledger, Exactness exactness)
    {
        int pieces = Math.Max(LeastPieces, Budget / Math.Max(1, gap.Sides.Fixed.Count));
        (double size, double range) =
            (Vectors.MaxAbs(problem.Boundary.Values), solved.Units.RealDifference(Vectors.MaxAbs(solved.Offsets)));
        foreach (int side in gap.Sides.Fixed)
        {
            long key = Sides.Key(mesh.Corners, side);
            CheckedField data = problem.Boundary.DataOn(key).Data;
            if (exactness.IsInterpolated(problem.Boundary, key, size) && (data.IsConstant || !curves.ContainsKey(key)))
            {
                continue;
            }

            IsHeld = false;
            ledger.Note(data.IsConstant
                ? $"data: {data.Key} meets another value"
                : $"data: {data.Key} may not be linear along an edge");
            Lift(ledger, side, pieces);

            // The normals of a curve's chords jump where its own does not.
            bool followsCurve = data.Field.NeedsNormal && (curves.ContainsKey(key) || mesh.HasExactShape != true);
            if (!followsCurve && FindJump(side, pieces) is var (along, jump)
                && jump > Slip * range + Vectors.Rounding * 1e3 * size)
            {
                AddJump(ledger, side, along, jump);
            }
        }
    }

    /// <summary>g − u at a share of the way along a side, with g taken on the true curve.</summary>
    private double Miss(int side, double along)
    {
        int from = mesh.Corners[side];
        int to = mesh.Corners[Sides.Next(side)];
        long key = Sides.Key(mesh.Corners, side);
        (double x, double y) = mesh.PointOn(from, to, along);
        (CheckedField data, (double, double) normal) = problem.Boundary.DataOn(key);
        double g = data.Probe(curves.TryGetValue(key, out Projection? project) ? project(x, y) : (x, y), -1, normal);
        return double.IsFinite(g) ? g - double.Lerp(solved.Values[from], solved.Values[to], along) : 0;
    }

    private void Lift(Ledger ledger, int side, int pieces)
    {
        int t = side / 3;
        Geometry geometry = problem.Geometry;
        TrialFlux flux = gap.Flux;
        ((double X, double Y) first, (double X, double Y) last) =
            (geometry.BasisGradient(t, side % 3), geometry.BasisGradient(t, (side + 1) % 3));
        (double before, double stored, double mean, double square) = (0, 0, 0, 0);
        for (int i = 1; i <= pieces; i++)
        {
            // The lift on this piece, continued in a straight line to the side's two ends.
            double miss = i == pieces ? 0 : solved.Units.WorkingGradient(Miss(side, (double)i / pieces));
            double atFirst = before - (i - 1) * (miss - before), atLast = atFirst + pieces * (miss - before);
            stored += EnergyDensity.Primal(solved.Units.Law, t, double.Hypot(
                solved.State.GradX[t] + atFirst * first.X + atLast * last.X, solved.State.GradY[t] + atFirst * first.Y
                    + atLast * last.Y)) / pieces;
            mean += miss / pieces;
            square += miss * miss / pieces;
            before = miss;
        }

        (double x, double y) = flux.Mean(t);
        double area = geometry.Area[t];
        double through = flux.Outflow[t] / 3 + 2 * area * (x * (first.X + last.X) + y * (first.Y + last.Y));
        double mass = solved.Units.MassFactor * (problem.Mass.Reaction?[t] ?? 0) * area;
        double up = area * (stored - gap.Primal[t]) + (flux.Outflow[t] - flux.Slack[t]) * 2 * mean / 3 + mass * square / 4;

        // The pieces miss about 1 / pieces² of the mean.
        double doubt = 2 * Math.Abs(through * mean) / (pieces * pieces);
        ledger.Widen(t, up + doubt, doubt - through * mean);
    }

    /// <summary>The largest step of g at the side's ends, or within the piece over which it changes most.</summary>
    private (double Along, double Jump) FindJump(int side, int pieces)
    {
        double length = mesh.Distance(mesh.Corners[side], mesh.Corners[Sides.Next(side)]);
        (double x, double y) = mesh.Barycentre(side / 3);
        double near = Math.Min(1e-3, Math.Max(Near * problem.Geometry.Diameter, 1e-14 * double.Hypot(x, y)) / length);
        double[] misses =
            [.. Enumerable.Range(0, pieces + 1).Select(i => Miss(side, Math.Clamp((double)i / pieces, near, 1 - near)))];
        int steepest = Enumerable.Range(0, pieces).MaxBy(i => Math.Abs(misses[i + 1] - misses[i]));
        (double low, double high) =
            (Math.Max(near, (double)steepest / pieces), Math.Min(1 - near, (steepest + 1.0) / pieces));
        double atLow = misses[steepest];
        double atHigh = misses[steepest + 1];
        double whole = Math.Abs(misses[steepest + 1] - misses[steepest]);
        while (high - low > near && Math.Abs(atHigh - atLow) > whole / 16)
        {
            double middle = (low + high) / 2, value = Miss(side, middle);
            (low, atLow, high, atHigh) = Math.Abs(value - atLow) > Math.Abs(atHigh - value)
                ? (low, atLow, middle, value)
                : (middle, value, high, atHigh);
        }

        // A continuous g, even a root, differs far less at a thousandth of the distance.
        double AtEnd(double step, double further) => Math.Abs(step) > 0.9 * Math.Abs(Miss(side, further))
            ? Math.Abs(step)
            : 0;
        double aside = Math.Min(0.25, 1000 * near);
        (double, double Jump)[] steps =
            [(0, AtEnd(misses[0], aside)), (1, AtEnd(misses[^1], 1 - aside)),
                (low, high - low > near ? 0 : Math.Abs(atHigh - atLow))];
        return steps.MaxBy(step => step.Jump);
    }

    /// <summary>
    /// Beside a jump |∇u| goes as 1 / distance, which has a finite energy only if the flux grows more slowly than that.
    /// </summary>
    private void AddJump(Ledger ledger, int side, double along, double jump)
    {
        int t = side / 3;
        int from = mesh.Corners[side];
        int to = mesh.Corners[Sides.Next(side)];
        double growth = solved.Units.Law.FinalGrowth(t);
        if (growth < 1 - 1e-5)
        {
            double density =
                EnergyDensity.Primal(solved.Units.Law, t, solved.Units.WorkingGradient(jump) / mesh.Distance(from, to));
            ledger.Widen(t, problem.Geometry.Area[t] * density * 2 / (1 - growth), 0);
            return;
        }

        (double x, double y) = mesh.PointOn(from, to, along);
        ledger.LoseUpper(FormattableString.Invariant(
            $"the boundary values jump by {jump:G4} at {Place.Of(x, y)}, and for p ≥ 2 the energy of that is infinite; ")
            + "make them continuous, or leave a gap with a neumann condition between the two values");
    }
}
