namespace PxFramework.Conformance;

internal static class CriterionCheck
{
    private const int Iterations = 500;

    public static void Run(Func<IStoppingCriterion> create)
    {
        (int met, StopDecision decision) = FirstStop(create, k => Math.Pow(-0.5, k));
        ContractException.Unless(decision.IsStop, $"It does not stop in {Iterations} iterations that converge to rounding level.");
        ContractException.Unless(
            !decision.IsConverged || met > 1, $"It says \"converged\" in iteration 1, where the change is infinite and the error is large.");
        foreach ((string name, Func<int, double> error) in new (string,
            Func<int, double>)[] { ("oscillates", k => k % 2 - 0.5), ("is NaN", _ => double.NaN) })
        {
            (met, decision) = FirstStop(create, error);
            ContractException.Unless(!decision.IsConverged, $"It says \"converged\" in iteration {met} of a run that {name}: {decision.Reason}");
        }
    }

    private static (int Iteration, StopDecision Decision) FirstStop(Func<IStoppingCriterion> create, Func<int, double> error)
    {
        IStoppingCriterion criterion = create();
        using var owner = criterion as IDisposable;
        Mesh mesh = LinearSolverCheck.ShakenSquare(2, new Random(1));
        return Enumerable.Range(1, Iterations)
            .Select(k => (k, criterion.Check(new ScriptedState(mesh, k, error)))).FirstOrDefault(step => step.Item2.IsStop);
    }

    /// <summary>u = 1 + error(k) everywhere, with every measure to match. An iteration takes a second.</summary>
    private sealed class ScriptedState(Mesh mesh, int k, Func<int, double> error) : IterationState
    {
        public override int Iteration => k;

        public override int Factorizations => 1;

        public override TimeSpan Elapsed => TimeSpan.FromSeconds(k);

        public override Mesh Mesh => mesh;

        public override ReadOnlySpan<double> Values => Enumerable.Repeat(1 + error(k), mesh.VertexCount).ToArray();

        public override double RelativeChange => AbsoluteChange / Math.Abs(1 + error(k - 1));

        public override double AbsoluteChange => k == 1 ? double.PositiveInfinity : Math.Abs(error(k) - error(k - 1));

        public override double Energy => DualityGap * (1 + error(k)) - 1;

        public override double DualityGap => error(k) * error(k);

        public override double PrimalResidual => Math.Abs(error(k));

        public override double DualResidual => Math.Abs(error(k));

        public override double Correction => Math.Abs(error(k));
    }
}
