using MathNet.Numerics.RootFinding;
using PxFramework;

namespace SamplePlugin;

public sealed class BrentRootFinder : IRootFinder
{
    public double Solve(in RootEquation equation)
    {
        // Searching in s = log (t / upper) makes the accuracy relative. The margins keep the root inside despite rounding.
        RootEquation e = equation;
        double upper = e.UpperBound, lowest = Math.Log(Math.Max(e.LowerBound / upper, 1e-300)) - 1e-6;
        return upper < 1e-290 ? 0 : upper * Math.Exp(Brent.FindRoot(s => e.Residual(upper * Math.Exp(s)) / 1e3, lowest, 1e-6, 1e-14, 500));
    }
}
