namespace PxFramework.Conformance;

internal static class PenaltyCheck
{
    public static void Run(Func<IPenalty> create)
    {
        TrialSolve.CheckConvergence(
            trial => Solve(create, trial),
            "r must be near the law's slope, in working units, and stop changing; IsSettled must then be true.");

        Solution asked = Solve(create, TrialSolve.Power, asksOften: true);
        ContractException.Unless(
            asked.Values.SequenceEqual(Solve(create, TrialSolve.Power).Values),
            $"Calling IsSettled more often changes the run. It must not change what later calls do.");
    }

    private static Solution Solve(Func<IPenalty> create, TrialSolve trial, bool asksOften = false)
    {
        IPenalty penalty = create();
        using var owner = penalty as IDisposable;
        var watched = new Watched(penalty);
        trial = trial with { Observer = asksOften ? _ => watched.IsSettled(watched.Context!) : null };
        Solution solution = trial.Run(watched, new PlainAccelerator());
        ContractException.Unless(
            watched.IdleClaims <= solution.Iterations / 2,
            $"Review returns true {watched.IdleClaims} times without changing r. Each time costs a factorisation.");
        return solution;
    }

    private sealed class Watched(IPenalty inner) : IPenalty
    {
        public bool Adapts => inner.Adapts;

        public bool AllowsRenumbering => inner.AllowsRenumbering;

        public PenaltyContext? Context { get; private set; }

        /// <summary>The reviews that reported a change and made none.</summary>
        public int IdleClaims { get; private set; }

        public void Start(PenaltyContext context)
        {
            Context = context;
            inner.Start(context);
            CheckValues(context.Triangles, nameof(Start));
        }

        public bool Review(PenaltyContext context)
        {
            double[] before = Copy(context);
            bool claimsChange = inner.Review(context);
            bool isChanged = !before.SequenceEqual(Copy(context));
            ContractException.Unless(
                claimsChange || !isChanged,
                $"Review changes r in iteration {context.State.Iteration} and returns false, so the matrix keeps the old r.");
            IdleClaims += claimsChange && !isChanged ? 1 : 0;
            CheckValues(context.Triangles, nameof(Review));
            return claimsChange;
        }

        public bool IsSettled(PenaltyContext context)
        {
            double[] before = Copy(context);
            bool isSettled = inner.IsSettled(context);
            ContractException.Unless(before.SequenceEqual(Copy(context)), $"IsSettled changes r; only Review may.");
            return isSettled;
        }

        private static double[] Copy(PenaltyContext context) =>
            [.. context.Penalty, .. context.Anisotropy, .. context.DirectionX, .. context.DirectionY];

        private static void CheckValues(TriangleState state, string method)
        {
            for (int i = 0; i < state.Count; i++)
            {
                double r = state.Penalty[i];
                double k = state.HasDirection ? state.Anisotropy[i] : 1;
                double length = state.HasDirection ? double.Hypot(state.DirectionX[i], state.DirectionY[i]) : 1;
                ContractException.Unless(
                    r > 0 && double.IsFinite(r),
                    $"After {method}, r is {r} on triangle {i}; it must be finite and greater than 0.");
                ContractException.Unless(
                    k > 0 && double.IsFinite(k),
                    $"After {method}, the anisotropy is {k} on triangle {i}; it must be finite and greater than 0.");
                ContractException.Unless(
                    Math.Abs(length - 1) <= 1e-9,
                    $"After {method}, the direction on triangle {i} has length {length}; it must be a unit vector.");
            }
        }
    }
}
