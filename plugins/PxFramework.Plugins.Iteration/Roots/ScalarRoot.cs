namespace PxFramework.Plugins.Iteration.Roots;

/// <summary>Lets a root-finder that works on batches answer a single equation.</summary>
internal static class ScalarRoot
{
    public static double Solve(IRootFinder finder, in RootEquation equation)
    {
        Span<double> root = [0];
        finder.SolveAll(new RootBatch([equation.Exponent], [equation.LogCoefficient], [equation.Penalty], [equation.Magnitude], root));
        return root[0];
    }
}
