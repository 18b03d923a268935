using System.Collections;
using System.Runtime.CompilerServices;
using PxFramework.Discretization;
using PxFramework.Kernels;
using PxFramework.Simd;

namespace PxFramework.Fluxes;

/// <summary>
/// The flux that the law gives for ∇u. σ balances the load instead, and the two agree only at the solution, so their
/// distance measures the error of both.
/// </summary>
internal static class LawFlux
{
    /// <summary>The share of the largest flux that a picture can show.</summary>
    private const double Visible = 0.01;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Mismatch(TriangleState state, int triangle)
    {
        // Near its threshold a law's flux turns with the least gradient. η is the law's flux at ν, which does not.
        (double x, double y) = Rigidity.Threshold(state, triangle) > 0
            ? (state.EX[triangle], state.EY[triangle])
            : Of(state, triangle);
        return double.Hypot(x - state.SigX[triangle], y - state.SigY[triangle]);
    }

    /// <summary>Makes ∇u and σ those of a u that the loop did not end with.</summary>
    public static void Adopt(Geometry geometry, TriangleState state, double[] u)
    {
        for (int t = 0; t < state.Count; t++)
        {
            (state.GradX[t], state.GradY[t]) = geometry.Gradient(t, u);
            (state.SigX[t], state.SigY[t]) = Of(state, t);
        }
    }

    /// <summary>The triangles where σ is visibly in doubt, or null if there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static BitArray? FindUnresolved(TriangleState state, double relief, double[] scratch)
    {
        double largest = Math.Max(Vectors.MaxAbs(state.SigX), Vectors.MaxAbs(state.SigY));
        var kernel = new MismatchKernel(state, 10 * Vectors.Rounding * relief, Math.Max(largest, Lanes.Tiny), scratch);
        for (int block = 0; block < Lanes.BlockCount(state.Count); block++)
        {
            Lanes.RunBlock(kernel, block, state.Count);
        }

        BitArray? unresolved = null;
        for (int t = 0; t < state.Count; t++)
        {
            if (!(scratch[t] <= Visible))
            {
                (unresolved ??= new BitArray(state.Count))[t] = true;
            }
        }

        return unresolved;
    }

    private static (double X, double Y) Of(TriangleState state, int t)
    {
        double x = state.GradX[t], y = state.GradY[t], length = double.Hypot(x, y);
        (double log, double growth) = (0, 0);
        state.Law.Flux(t, [Math.Log(Math.Max(length, Lanes.Tiny))], new Span<double>(ref log), new Span<double>(ref growth));
        double flux = Math.Exp(log);
        return length > 0 ? (flux * (x / length), flux * (y / length)) : (0, 0);
    }
}
