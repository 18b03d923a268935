namespace PxFramework.Conformance;

/// <summary>Bisects log t, for a penalty with or without a direction.</summary>
internal sealed class PlainRootFinder : IRootFinder
{
    public bool SupportsDirection => true;

    public double Solve(in RootEquation equation) => Bisect(equation, k: 1, along: 1, across: 0);

    public void SolveAll(RootBatch batch)
    {
        for (int i = 0; i < batch.Roots.Length; i++)
        {
            batch.Roots[i] = batch[i].IsRigid ? 0
                : batch.Anisotropy.IsEmpty ? Solve(batch[i])
                : Bisect(batch[i], batch.Anisotropy[i], batch.ShareAlong[i], batch.ShareAcross[i]);
        }
    }

    /// <summary>Solves along / (g + r k t)² + across / (g + r t / k)² = 1 / |z|².</summary>
    private static double Bisect(RootEquation equation, double k, double along, double across)
    {
        double spread = Math.Max(k, 1 / k);
        double lower = Math.Max(equation.LowerBound / spread, 1e-300);
        double upper = equation.UpperBound * spread;
        while (upper - lower > 1e-14 * upper)
        {
            double t = Math.Sqrt(lower) * Math.Sqrt(upper);
            double side = 1 + equation.Residual(t);
            double linear = equation.Penalty * t / equation.Magnitude;
            double sideAlong = side + (k - 1) * linear;
            double sideAcross = side + (1 / k - 1) * linear;
            bool isBelow = along / (sideAlong * sideAlong) + across / (sideAcross * sideAcross) > 1;
            (lower, upper) = isBelow ? (t, upper) : (lower, t);
        }

        return upper;
    }
}
