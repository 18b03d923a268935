using PxFramework.Threading;

namespace PxFramework.Conformance;

/// <summary>Roots for laws other than the power law, for a penalty with a direction, and for a rounded law.</summary>
internal static class GeneralRootCheck
{
    private static readonly TrialFlux[] Powers = [new(0, 1, 0.1, 0), new(0, 2, 1, 0), new(0, 0.5, 4, 0)];

    /// <summary>Bingham, Herschel–Bulkley, total variation, and a bounded flux without and with a threshold.</summary>
    private static readonly TrialFlux[] Others =
        [new(1, 1, 1, 0), new(0.3, 2, 0.5, 0), new(2, 0, 1, 0), new(0, 1, 1, 1), new(0.5, 3, 2, 1)];

    public static void Run(IRootFinder finder, RunResources run)
    {
        if (finder.SupportsDirection)
        {
            CheckBatches(finder, Cases(Powers, directed: true), isPowerLaw: true, run);
        }

        try
        {
            Case[] cases = Cases(Others, directed: false);
            var law = new TrialLaw([.. cases.Select(one => one.Flux)]);
            foreach ((int i, Case one) in cases.Index().Where(entry => entry.Item.Root > 0))
            {
                Compare(one, finder.Solve(new RootEquation(law, i, one.Penalty, one.Magnitude)), "Solve");
            }

            CheckBatches(finder, cases, isPowerLaw: false, run);
            if (finder.SupportsDirection)
            {
                CheckBatches(finder, Cases(Others, directed: true), isPowerLaw: false, run);
            }

            if (finder.SupportsRounding)
            {
                CheckRounded(finder, Cases([.. Powers, .. Others], finder.SupportsDirection));
            }
        }
        catch (PowerLawException)
        {
            // It reads p or log a. That is allowed: the host refuses it by name with any other law.
        }
    }

    private static Case[] Cases(TrialFlux[] fluxes, bool directed) =>
    [
        .. from flux in fluxes
           from t in (double[])[0, 1e-4, 0.3, 7, 1e5]
           from r in (double[])[1e-3, 1, 1e4]
           from anisotropy in directed ? (double[])[0.01, 1, 30] : [1]
           from angle in directed ? (double[])[0, 0.4, 1.5] : [0]
           select new Case(flux, t, r, anisotropy, angle),
    ];

    private static void CheckBatches(IRootFinder finder, Case[] cases, bool isPowerLaw, RunResources run)
    {
        double[] Column(Func<Case, double> part) => [.. cases.Select(part)];
        bool isDirected = cases.Any(one => one.Anisotropy != 1);
        var law = new TrialLaw([.. cases.Select(one => one.Flux)]);
        run.For(4, round =>
        {
            double[] penalty = Column(one => one.Penalty);
            double[] magnitude = Column(one => one.Magnitude);
            double[] roots = Column(_ => round % 2);
            RootBatch batch = isPowerLaw
                ? new(Column(one => one.Flux.Q + 1), Column(one => Math.Log(one.Flux.A)), penalty, magnitude, roots)
                : new(law, null, 0, penalty, magnitude, roots);
            finder.SolveAll(!isDirected ? batch : batch with
            {
                Anisotropy = Column(one => one.Anisotropy),
                ShareAlong = Column(one => one.ShareOf(one.Along)),
                ShareAcross = Column(one => one.ShareOf(one.Across)),
            });
            for (int i = 0; i < cases.Length; i++)
            {
                Compare(cases[i], roots[i], isDirected ? "SolveAll, with a direction," : "SolveAll");
            }
        });
    }

    /// <summary>With μ and ε for which 1 − μ / (t g) − ε / t = θ², the root for θ z is that of the true law for z.</summary>
    private static void CheckRounded(IRootFinder finder, Case[] cases)
    {
        foreach (Case one in cases.Where(one => one.Root > 0))
        {
            foreach (double shrink in (double[])[0, 0.3, 0.999])
            {
                double lost = 1 - shrink * shrink, energy = one.Root * one.Flux.At(one.Root);
                double[] root = [shrink];
                var batch = new RootBatch(new TrialLaw([one.Flux]), null, 0, [one.Penalty], [shrink * one.Magnitude], root)
                {
                    Rounding = new Rounding(Math.Log(0.75 * lost * energy), 0.25 * lost * one.Root),
                    Anisotropy = finder.SupportsDirection ? [one.Anisotropy] : [],
                    ShareAlong = [one.ShareOf(one.Along)],
                    ShareAcross = [one.ShareOf(one.Across)],
                };
                finder.SolveAll(batch);
                Compare(one, root[0], FormattableString.Invariant($"SolveAll, rounded so that the point moves by the factor {shrink},"));
            }
        }
    }

    private static void Compare(Case one, double root, string method) => ContractException.Unless(
        one.Root == 0 ? root == 0 : Math.Abs(root / one.Root - 1) * one.Sensitivity <= 1e-11,
        $"{method} gives {root:R} for {one}; the root is {one.Root}.");

    /// <summary>
    /// An equation built from its root: z = (R t + g(t)) e for the unit vector e at the angle.
    /// For a root of 0, |z| = g(0) / 2.
    /// </summary>
    private sealed record Case(TrialFlux Flux, double Root, double Penalty, double Anisotropy, double Angle)
    {
        public double Along => Math.Cos(Angle) * Side(Penalty * Anisotropy);

        public double Across => Math.Sin(Angle) * Side(Penalty / Anisotropy);

        public double Magnitude => double.Hypot(Along, Across);

        /// <summary>How much the equation changes with log t. Where that is little, rounding in |z| moves the root far.</summary>
        public double Sensitivity => Math.Min(
            1, double.Lerp(Rise(Penalty * Anisotropy), Rise(Penalty / Anisotropy), Math.Pow(Math.Sin(Angle), 2)));

        public double ShareOf(double part) => Magnitude > 0 ? Math.Pow(part / Magnitude, 2) : 0.5;

        public override string ToString() =>
            FormattableString.Invariant($"{Flux}, r = {Penalty}, √(r₁ / r₂) = {Anisotropy} and |z| = {Magnitude:R}");

        private double Side(double r) => Root > 0 ? r * Root + Flux.At(Root) : Flux.Threshold / 2;

        private double Rise(double r) => (r * Root + Flux.Growth(Math.Log(Root)) * (Flux.At(Root) - Flux.Threshold)) / Side(r);
    }
}
