namespace PxFramework.Plugins.Iteration.Roots;

/// <summary>Lets a root-finder that works on batches answer a single equation.</summary>
internal static class ScalarRoot
{
    public static double Solve(IRootFinder finder, in RootEquation equation)
    {
        RootBatch batch = equation.AsBatch(stackalloc double[5]);
        finder.SolveAll(batch);
        return batch.Roots[0];
    }
}
