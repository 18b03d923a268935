using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Kernels;

namespace PxFramework.Steps;

/// <summary>
/// Where r exceeds the energy's curvature, a correction through the matrix of step 1 understates the error. Newton's method
/// would stretch such a triangle that many times further, unless stiffer neighbours tie its corners.
/// </summary>
/// <param name="geometry">The triangles.</param>
/// <param name="ties">Finds what ties the corners.</param>
/// <param name="state">∇u and r.</param>
/// <param name="curvatures">The energy's curvatures.</param>
/// <param name="scratch">One value per triangle, to be overwritten.</param>
internal sealed class SoftPlaces(Geometry geometry, Ties ties, TriangleState state, Curvatures curvatures, double[] scratch)
{
    /// <summary>Up to this factor is within the margin that the verdict leaves.</summary>
    private const double Harmless = 8;

    /// <summary>A triangle that the secant would stretch by this share of its gradient may be on its way to none at all.</summary>
    private const double Collapsing = 0.03;

    /// <summary>A law with no growth leaves the gradient's length free, but the triangles around still hold it.</summary>
    private const double LeastGrowth = 1e-3;

    /// <summary>The L² norm of the stretches, which in the plane is the size of the move that they make.</summary>
    /// <param name="correction">The correction at each vertex.</param>
    /// <param name="seen">Its largest entry. A move below that needs no closer look.</param>
    /// <param name="massFactor">Multiplies the mass term.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double HiddenMove(double[] correction, double seen, double massFactor)
    {
        double bound = Norm(correction, useTies: false);
        if (bound * Corrections.SoftShare <= seen)
        {
            return bound;
        }

        for (int t = 0; t < state.Count; t++)
        {
            scratch[t] = Math.Log(curvatures.Larger[t]);
        }

        ties.Find(scratch, massFactor);
        return Norm(correction, useTies: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Norm(double[] correction, bool useTies)
    {
        double sum = 0;
        for (int t = 0; t < state.Count; t++)
        {
            double misfit = state.R[t] / curvatures.Larger[t], stretch = Stretch(correction, t, misfit);
            if (useTies && stretch > 0)
            {
                stretch = Stretch(correction, t, Math.Min(misfit, state.R[t] / Math.Exp(ties.Within(t))));
            }

            sum += geometry.Area[t] * stretch * stretch;
        }

        return Math.Sqrt(sum);
    }

    /// <summary>
    /// The curvature along the gradient is the growth times that across it. The misfit is against the larger one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Stretch(double[] correction, int t, double misfit)
    {
        double growth = double.MaxNative(curvatures.Growth[t], LeastGrowth), k = state.HasDirection ? state.K[t] : 1;
        double secantMisfit = misfit * double.MaxNative(1, growth), acrossMisfit = secantMisfit / k;
        double alongMisfit = secantMisfit * k / growth;
        if (double.MaxNative(double.MaxNative(acrossMisfit, alongMisfit), state.HasDirection ? growth : 0) <= Harmless)
        {
            return 0;
        }

        (double x, double y) = geometry.Gradient(t, correction);
        double gradient = Math.Sqrt(state.GradX[t] * state.GradX[t] + state.GradY[t] * state.GradY[t]);
        double along = Math.Abs(x * state.GradX[t] + y * state.GradY[t]) / gradient;
        double across = Math.Abs(x * state.GradY[t] - y * state.GradX[t]) / gradient;
        double stretch = across * acrossMisfit
            + along * alongMisfit * (along * secantMisfit * k > Collapsing * gradient ? Math.Max(growth, 1) : 1);
        return stretch < gradient ? stretch : gradient;
    }
}
