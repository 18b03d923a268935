using static System.FormattableString;

namespace PxFramework.Materials;

/// <summary>Looks at a law's flux over many decades of t, on a few triangles, before the iteration relies on it.</summary>
internal static class LawSurvey
{
    private const int Triangles = 8, Steps = 1200;
    private const double LogLeast = -28, LogMost = 28;

    /// <summary>A fall by less than this share is rounding.</summary>
    private const double Slack = 1e-7;

    /// <exception cref="InputException">The flux falls, is not a number, or is 0 for every t.</exception>
    public static void Check(Zone zone, int[] triangles)
    {
        for (int sample = 0; sample < Math.Min(Triangles, triangles.Length); sample++)
        {
            int triangle = triangles[(int)((sample + 0.5) * 0.6180339887498949 % 1 * triangles.Length)];
            (double threshold, double peak, double logPeakT) = (0, double.NegativeInfinity, 0);
            zone.Material.Thresholds(triangle, new Span<double>(ref threshold));
            for (int step = 0; step < Steps; step++)
            {
                double logT = double.Lerp(LogLeast, LogMost, (step + (double)sample / Triangles) / Steps);
                double logExcess = 0;
                double growth = 0;
                zone.Material.Excess(triangle, [logT], new Span<double>(ref logExcess), new Span<double>(ref growth));
                if (double.IsNaN(logExcess + growth + threshold) || threshold < 0)
                {
                    throw new InputException(Invariant($"{zone.Context.Key}: the flux at t = {Math.Exp(logT):G4} is ")
                        + "not a number that is 0 or greater; check its options.");
                }

                if (logExcess < peak - Slack && Math.Exp(peak) - Math.Exp(logExcess) > Slack * threshold)
                {
                    throw zone.Material.Falls(triangle, Math.Exp(logPeakT), Math.Exp(logT));
                }

                (peak, logPeakT) = logExcess > peak ? (logExcess, logT) : (peak, logPeakT);
            }

            if (peak <= Material.LogLeast && threshold == 0)
            {
                throw new InputException($"{zone.Context.Key}: the flux is 0 for every t; give a law that resists a gradient.");
            }
        }
    }
}
