using MathNet.Numerics.RootFinding;
using PxFramework;

namespace SamplePlugin;

public sealed class BrentRootFinder : IRootFinder, ICountsWork
{
    private long evaluations;

    public IEnumerable<KeyValuePair<string, long>> Counts => [new("evaluations", evaluations)];

    public double Solve(in RootEquation equation)
    {
        RootEquation e = equation;
        double upper = e.UpperBound;
        if (upper < 1e-290)
        {
            return 0;
        }

        int calls = 0;
        double Residual(double s)
        {
            calls++;
            return e.Residual(upper * Math.Exp(s)) / 1e3;
        }

        // Searching in s = log (t / upper) makes the accuracy relative. The margins keep the root inside despite rounding.
        double lowest = Math.Log(Math.Max(e.LowerBound / upper, 1e-300)) - 1e-6;
        double root = upper * Math.Exp(Brent.FindRoot(Residual, lowest, 1e-6, 1e-14, 500));

        // Several threads solve at once.
        Interlocked.Add(ref evaluations, calls);
        return root;
    }
}
