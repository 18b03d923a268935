namespace PxFramework.Conformance;

internal static class RootFinderCheck
{
    public static void Run(Func<IRootFinder> create)
    {
        // Each equation is built from its root, with the power term a chosen multiple of the linear one.
        (RootEquation Equation, double Root)[] cases =
        [
            .. from p in (double[])[1.01, 1.1, 1.5, 2, 3, 20, 1000]
               from t in (double[])[1e-30, 1e-3, 1, 7, 1e30]
               from r in (double[])[1e-20, 1, 1e20]
               from ratio in (double[])[1e-20, 1e-3, 1, 1e3, 1e20]
               select (new RootEquation(p, Math.Log(ratio * r * t) - (p - 1) * Math.Log(t), r, (1 + ratio) * r * t), t),
        ];
        IRootFinder finder = create();
        using var owner = finder as IDisposable;
        Array.ForEach(cases, one => Compare(one, finder.Solve(one.Equation), "Solve"));

        double[] Column(Func<RootEquation, double> part) => [.. cases.Select(one => part(one.Equation)), part(cases[0].Equation)];
        using var run = new Threading.RunResources(4);
        run.For(8, batch =>
        {
            double[] magnitude = Column(equation => equation.Magnitude), roots = Column(_ => batch % 2);
            magnitude[^1] = 0;
            finder.SolveAll(new RootBatch(Column(equation => equation.Exponent),
                Column(equation => equation.LogCoefficient), Column(equation => equation.Penalty), magnitude, roots));
            ContractException.Unless(roots[^1] == 0, $"SolveAll gives {roots[^1]} where |z| is 0; the root is 0.");
            for (int i = 0; i < cases.Length; i++)
            {
                Compare(cases[i], roots[i], "SolveAll, on several threads,");
            }
        });
        GeneralRootCheck.Run(finder, run);
    }

    /// <summary>Near p = 1, rounding in the equation's own data moves the root by 1 / (p − 1) times as much.</summary>
    private static void Compare((RootEquation Equation, double Root) expected, double root, string method)
    {
        RootEquation e = expected.Equation;
        ContractException.Unless(
            Math.Abs(root / expected.Root - 1) <= 2e-12 / Math.Min(1, e.Exponent - 1),
            $"{method} gives {root:R} for p = {e.Exponent}, log a = {e.LogCoefficient:R}, r = {e.Penalty} and |z| = {e.Magnitude:R}; the root is {expected.Root}.");
    }
}
