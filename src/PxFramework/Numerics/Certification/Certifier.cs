using PxFramework.Certification.Estimates;
using PxFramework.Discretization;

namespace PxFramework.Certification;

/// <summary>
/// Bounds on the true energy: J(u) from above, J(u) less the gap from below, and estimates of what the mesh does not
/// hold.
/// </summary>
/// <param name="solved">The solve's result.</param>
/// <param name="run">Threads and cancellation.</param>
internal sealed class Certifier(Approximation solved, RunContext run)
{
    /// <summary>
    /// The share of each term by which the bounds are moved outwards, for sums of logarithms and exponentials.
    /// </summary>
    private const double Rounding = 1e-12;

    /// <summary>
    /// A round of the search takes about as long as this many iterations, so that it never outlasts the solve.
    /// </summary>
    private const int IterationsPerRound = 5, MostRounds = 40;

    /// <summary>An energy below this has lost digits to underflow.</summary>
    private const double Smallest = 1e-290;

    private readonly DiscreteProblem problem = solved.Problem;

    /// <summary>Whether a curve that the mesh only seems to have widens the bounds.</summary>
    public bool CountsUnknownCurves { get; init; } = true;

    public static EnergyBounds None(string reason) =>
        new() { Reasons = [$"there are no bounds: {reason}"], IsHopeless = true };

    /// <param name="energy">J(u) of the discrete problem.</param>
    /// <param name="iterations">The number that the solve took.</param>
    /// <param name="inUserOrder">Puts values on the triangles in the order of the user's mesh.</param>
    public EnergyBounds Run(double energy, int iterations, Func<double[], double[]> inUserOrder)
    {
        if (!double.IsFinite(energy))
        {
            return None("the energy is beyond the range of a double; choose units in which the data is nearer to 1");
        }

        // A material at rest has no scale for a small gap, so the search must get to 0.
        int rounds = solved.TypicalGradient > 0 ? Math.Clamp(iterations / IterationsPerRound, 1, MostRounds) : MostRounds;
        var gap = new DiscreteGap(solved, rounds, run);
        Ledger ledger = gap.Ledger;
        WorkingUnits units = solved.Units;
        double terms =
            units.WorkingEnergy(problem.Load.Zip(solved.Values, (load, u) => Math.Abs(load * u)).Sum() + Math.Abs(energy));
        double power = Power(), scale = power > Rounding * terms ? power : StandIn(power, ledger.Shares.Sum(), terms);
        bool isStill = solved.State.Law.HasThreshold && solved.TypicalGradient == 0;
        bool holdsValues = AddEstimates(gap);

        double slack = power * (Rounding + DataRounding()), width = ledger.Shares.Sum();
        bool underflows = power > 0 && units.RealEnergy(power) < Smallest;
        double rounding = units.RealEnergy(slack + Rounding * (terms + width)) + (underflows ? Smallest : 0);
        double upper = energy + units.RealEnergy(ledger.Raise), lower = upper - units.RealEnergy(width);
        upper = ledger.HasUpper ? upper + rounding : double.PositiveInfinity;
        lower = ledger.HasLower && !double.IsNaN(lower) ? lower - rounding : double.NegativeInfinity;

        double[] shares = ledger.Shares;
        for (int t = 0; t < shares.Length && scale > 0; t++)
        {
            shares[t] /= scale;
        }

        return new EnergyBounds
        {
            Lower = lower,
            Upper = upper,
            Error = double.IsFinite(upper - lower) ? Vectors.Ratio(width + 2 * slack, scale) : double.PositiveInfinity,
            Reasons = ledger.Reasons.Count > 0 || double.IsFinite(upper - lower)
                ? ledger.Reasons
                : None("they are beyond the range of a double").Reasons,
            Brackets = holdsValues && !underflows ? Quantities.Of(problem, lower, upper) : [],
            ShareArray = inUserOrder(shares),
            IsHopeless = ledger.IsHopeless,
            MissedData = problem.Unresolved?.Reason,
            IsRestInDoubt = isStill && width > Rounding * Rounding * scale,
        };
    }

    /// <summary>Returns whether the boundary values are held exactly.</summary>
    private bool AddEstimates(DiscreteGap gap)
    {
        Ledger ledger = gap.Ledger;
        var exactness = new Exactness(problem.Mesh);
        var curves = Bends.KnownCurves(problem.Mesh);
        var disturbance = new Disturbance(solved, gap.Flux, ledger.Shares);
        new SourceEstimate(solved, gap, disturbance).AddTo(ledger, exactness);
        new MissedDataEstimate(solved, disturbance).AddTo(ledger);
        new ManufactureEstimate(solved, gap).AddTo(ledger);
        new EdgeEstimate(solved, gap, disturbance).AddTo(ledger, exactness);
        new MaterialEstimate(solved, gap.Flux, gap.Primal, run).AddTo(ledger, exactness);
        new ShapeEstimate(solved, gap).AddTo(ledger, CountsUnknownCurves);
        var values = new BoundaryValueEstimate(solved, gap, curves);
        values.AddTo(ledger, exactness);
        if (problem.Gauge is { } gauge && Vectors.MaxAbs(gauge.TakenOff) * problem.Mesh.Area > Rounding * problem.Load.Sum(Math.Abs))
        {
            ledger.Note("data: the load of a part with only flux conditions does not balance exactly on this mesh");
        }

        return values.IsHeld;
    }

    /// <summary>
    /// The share of the power that is lost where u or the coordinates lie far from 0, so that their last digits matter.
    /// </summary>
    private double DataRounding()
    {
        double relief = solved.Units.RealDifference(Vectors.MaxAbs(solved.Offsets));
        double distance = Math.Max(Vectors.MaxAbs(problem.Mesh.X), Vectors.MaxAbs(problem.Mesh.Y));
        return Exactness.Rounding * ((relief > 0 ? Vectors.MaxAbs(problem.Boundary.Values) / relief : 0)
            + distance / problem.Geometry.Diameter);
    }

    /// <summary>
    /// The error's scale where u is constant. At rest it is the power that σ would have without the yield stress. Where
    /// the constant
    /// solves the discrete problem without a gap, it is the size of the energy's terms. Otherwise the mesh is too
    /// coarse to have one.
    /// </summary>
    private double StandIn(double power, double gap, double terms)
    {
        TriangleState state = solved.State;
        double sum = 0;
        double logGradient = 0;
        for (int t = 0; t < state.Count && state.Law.HasThreshold; t++)
        {
            solved.Units.LogExpectedGradients(t, new Span<double>(ref logGradient));
            sum += state.AreaArray[t] * double.Hypot(state.SigX[t], state.SigY[t]) * Math.Exp(logGradient);
        }

        return Math.Max(Math.Max(power, sum), gap <= Rounding * Rounding * terms ? terms : Rounding * terms);
    }

    /// <summary>∫ σ·∇u.</summary>
    private double Power()
    {
        TriangleState state = solved.State;
        double sum = 0;
        for (int t = 0; t < state.Count; t++)
        {
            sum += state.AreaArray[t] * (state.SigX[t] * state.GradX[t] + state.SigY[t] * state.GradY[t]);
        }

        return Math.Max(sum, 0);
    }
}
