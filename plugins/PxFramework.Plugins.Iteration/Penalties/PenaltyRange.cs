using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// Keeps r within what a Cholesky factorisation can hold. With the greatest r at e^T and the least at e^S, the factor has
/// entries of e^(S − T/2) and its inverse of e^(S/2 − T). Both stay above the least double over the widest range if T = −S = 460.
/// </summary>
internal sealed class PenaltyRange(PenaltyContext context)
{
    private const double LeastDouble = -690, Centred = 460;

    /// <summary>The units change only when r comes near an end of the range.</summary>
    private const double NearEnd = 500;

    private const double FR = 1;

    /// <summary>Leaves room for r times a gradient at rounding level.</summary>
    private const double Lowest = -640;

    public double LogFloor { get; private set; } = Lowest;

    /// <summary>
    /// Triangles that stay on the floor cannot undo their old gradients, so they forget them. u is harmonic there, which is
    /// right as far as they are flat.
    /// </summary>
    public void Fit(double[] logAims)
    {
        (double least, double greatest, _) = Extremes.Of(logAims);
        bool isWide = least <= Math.Max(-NearEnd, LogFloor) || greatest > NearEnd;
        double shift = isWide ? context.RescaleFluxes(Centred - greatest) : 0;
        LogFloor = Math.Max(Lowest, Math.Max((greatest + shift) / 2 + LeastDouble, 2 * (greatest + shift + LeastDouble)));
        for (int t = 0; isWide && t < logAims.Length; t++)
        {
            logAims[t] = Math.Max(logAims[t] + shift, LogFloor);
            if (logAims[t] < LogFloor + FR)
            {
                context.Reset(t);
            }
        }
    }
}
