using System.Runtime.CompilerServices;
using PxFramework.Discretization;

namespace PxFramework.Fluxes;

/// <summary>
/// ∫ σ·∇w + M(u, w) − load(w) for a P1 weight w. Where w is 1 on one Dirichlet boundary and 0 on the others, that is the flux
/// through the one, whatever w is elsewhere. Its error is that of σ, weighted by |∇w|.
/// </summary>
internal sealed class WeightedFlux(Geometry geometry, TriangleState state, double[] u)
{
    /// <summary>The part ∫ σ·∇w, over the given triangles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FluxEstimate Over(IEnumerable<int> triangles, double[] weights)
    {
        FluxEstimate sum = default;
        foreach (int t in triangles)
        {
            (double x, double y) = geometry.Gradient(t, weights);
            if (x != 0 || y != 0)
            {
                double through = geometry.Area[t] * (state.SigX[t] * x + state.SigY[t] * y);
                double weight = geometry.Area[t] * double.Hypot(x, y), noise = weight * Noise(t);
                sum += new FluxEstimate(through, weight * LawFlux.Mismatch(state, t) + noise, Math.Abs(through), noise);
            }
        }

        return sum;
    }

    /// <summary>What the rounding of u does to σ = η + r (∇u − ν).</summary>
    private double Noise(int t) =>
        state.R[t] * Vectors.Rounding * Math.Abs(u[geometry.Corners[3 * t]])
        * (Math.Abs(geometry.X1[t]) + Math.Abs(geometry.Y1[t]) + Math.Abs(geometry.X2[t]) + Math.Abs(geometry.Y2[t]));
}
