using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>Gives r the whole range of a double, 540 decades, where it needs more than lie below 1.</summary>
internal static class PenaltyRange
{
    /// <summary>
    /// The ends of log r. They leave room for r times a gradient, from rounding level to far above the typical one.
    /// </summary>
    public const double LogFloor = -640, LogCeiling = 600;

    /// <summary>One move raises r by a factor of 1e5 at most, and lowers it by 1e8.</summary>
    public const double MostUp = 11.5, MostDown = 18.4;

    /// <summary>The units change only when log r leaves ± this.</summary>
    private const double Usual = 500;

    /// <summary>
    /// Triangles that stay on the floor cannot undo their old gradients, so they forget them. u is harmonic there, which is
    /// right as far as they are flat.
    /// </summary>
    /// <returns>The logarithm of the factor on all fluxes.</returns>
    public static double Fit(PenaltyContext context, double[] logAims)
    {
        (double least, double greatest, _) = Extremes.Of(logAims);
        if (least > -Usual && greatest < Usual)
        {
            return 0;
        }

        double shift = context.RescaleFluxes(LogCeiling - greatest);
        for (int t = 0; t < logAims.Length; t++)
        {
            logAims[t] = Math.Max(logAims[t] + shift, LogFloor);
            if (logAims[t] < LogFloor + 1)
            {
                context.Reset(t);
            }
        }

        return shift;
    }
}
