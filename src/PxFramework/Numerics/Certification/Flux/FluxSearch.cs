using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Simd;

namespace PxFramework.Certification.Flux;

/// <summary>Finds a balanced τ with a small gap. Every step keeps the balance, so the search can stop anywhere.</summary>
internal sealed class FluxSearch
{
    /// <summary>The first round removes most of what a smooth law leaves. Only a steep one needs more.</summary>
    private const int FirstSweeps = 2, LaterSweeps = 4;

    /// <summary>A round that takes less than this share off the gap is the last.</summary>
    private const double LeastGain = 0.03;

    /// <summary>
    /// When rounds gain less than this while τ is still beyond the law, the straight line is made steeper.
    /// </summary>
    private const double SlowGain = 0.1, Steepening = 3, Steepest = 5000;

    private readonly Geometry geometry;
    private readonly SideConditions sides;
    private readonly RunContext run;
    private readonly GapModel model;
    private readonly Action findModel;
    private readonly Action findGaps;
    private readonly bool isAtRest;
    private Steering steering;
    private double modelled;

    public FluxSearch(Approximation solved, SideConditions sides, double[] primal, RunContext run)
    {
        this.sides = sides;
        this.run = run;
        geometry = solved.Problem.Geometry;
        Masses = [.. solved.Problem.Mass.Reaction ?? []];
        for (int t = 0; t < Masses.Length; t++)
        {
            Masses[t] *= solved.Units.MassFactor * geometry.Area[t];
        }

        Flux = new TrialFlux(geometry, solved.Sigma.X, solved.Sigma.Y);
        Gaps = new double[geometry.Count];
        model = new GapModel(geometry.Count, hasOutflow: Masses.Length > 0);
        isAtRest = solved.TypicalGradient == 0 && solved.State.Law.HasThreshold;
        steering = Steering.For(solved.TypicalGradient);
        findModel = Blocks.Pass(run, geometry.Count, (start, end) =>
            Lanes.Run(new ModelKernel(geometry, solved.State, Flux, primal, steering, model, Gaps), start, end));
        findGaps = Blocks.Pass(run, geometry.Count, (start, end) =>
            Lanes.Run(new GapKernel(geometry, solved.State, Flux, primal, Gaps), start, end));
    }

    public TrialFlux Flux { get; }

    /// <summary>∫ c on each triangle, or empty.</summary>
    public double[] Masses { get; }

    /// <summary>See <see cref="GapKernel"/>. They are set by <see cref="Settle"/>.</summary>
    public double[] Gaps { get; }

    private Fans Fans => field ??= new Fans(sides);

    /// <summary>What a triangle's slack adds to the gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SlackGap(int t) =>
        Masses.Length > 0 && Masses[t] > 0 ? Flux.Slack[t] * (Flux.Slack[t] / Masses[t]) / 2 : 0;

    /// <summary>Returns a triangle of a part that cannot be balanced, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Balance(double[] loads, PointFluxes points)
    {
        for (int t = 0; t < geometry.Count; t++)
        {
            Flux.Outflow[t] = loads[3 * t] + loads[3 * t + 1] + loads[3 * t + 2];
        }

        steering = steering with { IsRough = true };
        findModel();
        steering = steering with { IsRough = false };
        new FanBalance(geometry, sides, model, loads, Flux).Run(Fans, points);
        run.Cancellation.ThrowIfCancellationRequested();
        return new Drainage(geometry, sides, model, Masses, points).Run(Flux);
    }

    /// <summary>Rounds of Newton's method, each with a few sweeps in place of a linear solve.</summary>
    public void Improve(int rounds)
    {
        var relaxation = new Relaxation(geometry, Fans, sides, model, Masses);
        TrialFlux before = Flux.Copy();
        double gap = ModelGap(), gain = 1;
        for (int round = 0; round < rounds && gain > LeastGain; round++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            before.Blend(Flux, Flux, 0);
            relaxation.Run(Flux, round == 0 ? FirstSweeps : LaterSweeps);
            double next = Damp(before, gap);
            gain = 1 - next / gap;
            gap = next;
            if (isAtRest && !IsBeyondLaw(0))
            {
                break;
            }

            if (gain < SlowGain && round + 3 < rounds && steering.Steepest < Steepest && IsBeyondLaw(gap))
            {
                steering = steering with { Steepest = Steepening * steering.Steepest };
                gap = ModelGap();
                gain = 1;
            }
        }

        modelled = gap;
    }

    /// <summary>
    /// Finds the true gaps, after a <see cref="Retreat"/> if τ is beyond what the law carries with ease. If they stay
    /// infinite, it
    /// returns false and leaves the model's.
    /// </summary>
    public bool Settle(PointFluxes points)
    {
        bool retreats = IsBeyondLaw(modelled) && points.ByTriangle.Count == 0;
        double gap = retreats
            ? new Retreat(Flux, sides, new Drainage(geometry, sides, model, Masses, points)).Run(TrueGap)
            : Total();
        if (!double.IsFinite(gap))
        {
            findModel();
        }

        return double.IsFinite(gap);
    }

    /// <summary>Shortens a round's step until it lowers the gap, and returns that.</summary>
    private double Damp(TrialFlux before, double gap)
    {
        double next = ModelGap();
        for (int tries = 0; tries < 3 && !(next <= gap); tries++)
        {
            Flux.Blend(before, Flux, 0.4);
            next = ModelGap();
        }

        if (!(next <= gap))
        {
            Flux.Blend(before, before, 0);
        }

        return double.MinNumber(next, gap);
    }

    /// <summary>Finds the true gaps, and whether the model's fall far short of them.</summary>
    private bool IsBeyondLaw(double modelGap) => !(TrueGap() <= 1.5 * Math.Abs(modelGap));

    private double TrueGap()
    {
        run.Cancellation.ThrowIfCancellationRequested();
        findGaps();
        return Total();
    }

    private double ModelGap()
    {
        findModel();
        return Total();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Total()
    {
        double total = 0;
        for (int t = 0; t < Gaps.Length; t++)
        {
            total += Gaps[t] + SlackGap(t);
        }

        return total + sides.Natural.Sum(edge => edge.Term.SlackGap);
    }
}
