using PxFramework.Certification.Flux;
using PxFramework.Materials;

namespace PxFramework.Certification.Estimates;

/// <summary>What it adds to a triangle's gap if τ has to carry some more flux there, in the worst direction.</summary>
internal sealed class Disturbance(Approximation solved, TrialFlux flux, double[] gaps)
{
    /// <summary>The gap is nearly a squared norm, so the extra flux's own cost adds to it as a square does.</summary>
    public double Cost(int t, double extra)
    {
        if (!(extra > 0))
        {
            return 0;
        }

        ScaledLaw law = solved.Units.Law;
        (double x, double y) = flux.Mean(t);
        double size = double.Hypot(x, y) + extra, gradient = law.GradientAt(t, size);
        double own = double.IsFinite(gradient)
            ? gradient * extra / size * extra / (2 * Math.Clamp(law.GrowthAt(t, gradient), 1e-3, 1))
            : extra * (double.Hypot(solved.State.GradX[t], solved.State.GradY[t]) + solved.TypicalGradient);
        own *= solved.Problem.Geometry.Area[t];
        return own + 2 * Math.Sqrt(own) * Math.Sqrt(gaps[t]);
    }
}
