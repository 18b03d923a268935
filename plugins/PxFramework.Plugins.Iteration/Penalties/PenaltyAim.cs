using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>How far r is from its aim.</summary>
/// <param name="WhereEnergyIs">The mean of |log (aim / r)|, weighted by area · r · |∇u − ν|².</param>
/// <param name="Anywhere">The same, weighted by area · |∇u − ν|².</param>
/// <param name="HasSoftPlaces">Whether some r is so far above its aim that its triangle moves too slowly to be seen.</param>
internal readonly record struct Misfit(double WhereEnergyIs, double Anywhere, bool HasSoftPlaces);

/// <summary>The r that each triangle should have: measured first, and taken up only if that is worth a factorisation.</summary>
internal sealed class PenaltyAim
{
    /// <summary>Gradients below this share of the typical one count as that: they add up to far less than the promised 1e-6 of u.</summary>
    private const double Resolution = 1e-8;

    /// <summary>For a u that is constant.</summary>
    private const double LeastGradient = 1e-150;

    /// <summary>The first guess is rough, so it expects no gradient below e^−5, and no r beyond e to the range.</summary>
    private const double StartLogGradient = -5, StartLogRange = 150;

    private readonly PenaltyContext context;
    private readonly FloatingParts floating;
    private readonly double[] logAims;
    private readonly BlockSums sums;
    private readonly Action findAims;
    private readonly Action<int> addMisfits;
    private readonly Action takeAims;
    private double leastGradient;

    public PenaltyAim(PenaltyContext context, FloatingParts floating)
    {
        this.context = context;
        this.floating = floating;
        (RunContext run, TriangleState state) = (context.Run, context.Triangles);
        logAims = new double[state.Count];
        sums = new BlockSums(state.Count, 5);
        findAims = Blocks.Pass(run, state.Count, (start, end) =>
            Lanes.Run(new AimKernel(state, leastGradient, logAims), start, end));
        addMisfits = block => Lanes.RunBlock(new MisfitKernel(state, leastGradient, logAims, sums.Of(block)), block, state.Count);
        takeAims = Blocks.Pass(run, state.Count, (start, end) => Lanes.Run(new ExpKernel(logAims, context.Penalty), start, end));
    }

    /// <summary>Aims at a t^(p−2), with the gradient that the data suggests.</summary>
    public void Guess()
    {
        ReadOnlySpan<double> p = context.Triangles.Exponent, logA = context.Triangles.LogCoefficient;
        for (int t = 0; t < logAims.Length; t++)
        {
            logAims[t] = t > 0 && p[t] == p[t - 1] && logA[t] == logA[t - 1]
                ? logAims[t - 1]
                : Math.Clamp(logA[t] + (p[t] - 2) * Math.Max(context.LogExpectedGradient(t), StartLogGradient), -StartLogRange, StartLogRange);
        }
    }

    public Misfit Measure()
    {
        leastGradient = Resolution * context.TypicalGradient + LeastGradient;
        findAims();
        floating.KeepCaps(logAims);
        sums.Collect(context.Run, addMisfits);
        return new Misfit(sums.Total(0) / sums.Total(1), sums.Total(2) / sums.Total(3), sums.Total(4) > 0);
    }

    public void Apply()
    {
        if (floating.HasCaps)
        {
            findAims();
        }

        floating.Cap(logAims);
        floating.DropMultipliers();
        PenaltyRange.Fit(context, logAims);
        takeAims();
    }

    private readonly ref struct ExpKernel(double[] logs, Span<double> values) : ILaneKernel
    {
        private readonly Span<double> values = values;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                T.Exp(T.Load(logs, i)).Store(values, i);
            }
        }
    }
}
