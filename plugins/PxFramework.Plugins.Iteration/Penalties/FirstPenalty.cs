using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>What the law says at the gradient that the data suggests, or at that of a guess.</summary>
internal sealed class FirstPenalty
{
    /// <summary>The guess is rough, so it expects no gradient below e^−5, and no r or energy beyond e to the range.</summary>
    private const double LeastLogGradient = -5, LogRange = 150;

    /// <summary>Beside the typical gradient of a guess.</summary>
    private const double SmallGradient = 1e-2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FirstPenalty(PenaltyContext context)
    {
        LogPenalties = new double[context.Triangles.Count];
        (double least, double greatest, double logEnergies) = (1, 1, 0);
        Span<double> logs = stackalloc double[Lanes.BlockSize], growths = stackalloc double[Lanes.BlockSize];
        for (int first = 0; first < LogPenalties.Length; first += Lanes.BlockSize)
        {
            int count = Math.Min(Lanes.BlockSize, LogPenalties.Length - first);
            Span<double> logT = logs[..count], logFlux = LogPenalties.AsSpan(first, count);
            context.LogExpectedGradients(first, logT);
            foreach (ref double log in logT)
            {
                log = double.MaxNative(log, LeastLogGradient);
            }

            context.Triangles.Law.Flux(first, logT, logFlux, growths[..count]);
            for (int i = 0; i < count; i++)
            {
                logEnergies += double.ClampNative(logFlux[i] + logT[i], -LogRange, LogRange);
                logFlux[i] = double.ClampNative(logFlux[i] - logT[i], -LogRange, LogRange);
                least = double.MinNative(least, growths[i]);
                greatest = double.MaxNative(greatest, growths[i]);
            }

            if (context.HasGuess && context.TypicalGradient > 0)
            {
                FollowGuess(context, first, logFlux);
            }
        }

        LogEnergy = logEnergies / LogPenalties.Length;
        Ratio = context.Triangles.Law.IsPowerLaw ? Math.Max(greatest, 1 / least) : double.PositiveInfinity;
    }

    /// <summary>The logarithm of the secant g(t) / t on each triangle.</summary>
    public double[] LogPenalties { get; }

    /// <summary>The mean of log (t g(t)).</summary>
    public double LogEnergy { get; }

    /// <summary>A bound on the ratio of the two curvatures. Only a power has the same one at every gradient.</summary>
    public double Ratio { get; }

    /// <summary>The secant at the guess, but no stiffer than at a small gradient: a rigid zone of the guess may have to yield.</summary>
    private static void FollowGuess(PenaltyContext context, int first, Span<double> logSecants)
    {
        int count = logSecants.Length;
        Span<double> logT = stackalloc double[count], logFlux = stackalloc double[count], growth = stackalloc double[count];
        logSecants.Fill(LogRange);
        foreach (double share in (ReadOnlySpan<double>)[SmallGradient, PenaltyAim.Resolution])
        {
            double least = share * context.TypicalGradient;
            for (int i = 0; i < count; i++)
            {
                logT[i] = Math.Log(Math.Max(context.Triangles.Root[first + i], least));
            }

            context.Triangles.Law.Flux(first, logT, logFlux, growth);
            for (int i = 0; i < count; i++)
            {
                logSecants[i] = Math.Clamp(logFlux[i] - logT[i], PenaltyRange.LogFloor, logSecants[i]);
            }
        }
    }
}
