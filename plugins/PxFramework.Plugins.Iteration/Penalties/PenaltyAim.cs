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
    /// <summary>
    /// Gradients below this share of the typical one count as that: they add up to far less than the promised 1e-6 of
    /// u.
    /// </summary>
    private const double Resolution = 1e-8;

    /// <summary>For a u that is constant.</summary>
    private const double LeastGradient = 1e-150;

    /// <summary>The first guess is rough, so it expects no gradient below e^−5, and no r beyond e to the range.</summary>
    private const double StartLogGradient = -5, StartLogRange = 150;

    private readonly PenaltyContext context;
    private readonly FloatingParts floating;
    private readonly double[] logAims;
    private readonly BlockSums sums;
    private readonly Action<int> addResiduals;
    private readonly Action<int> addMisfits;
    private readonly Action takeDirections;
    private readonly Action takeAims;
    private Floors floors;
    private bool followsDirection;

    public PenaltyAim(PenaltyContext context, FloatingParts floating)
    {
        this.context = context;
        this.floating = floating;
        RunContext run = context.Run;
        TriangleState state = context.Triangles;
        logAims = new double[state.Count];
        sums = new BlockSums(state.Count, 5);
        addResiduals = block => Lanes.RunBlock(new ResidualKernel(state, sums.Of(block)), block, state.Count);
        addMisfits = block => Aim(block * Lanes.BlockSize, Math.Min(state.Count, (block + 1) * Lanes.BlockSize), sums.Of(block));
        takeDirections = Blocks.Pass(run, state.Count, (start, end) => Aim(start, end, []));
        takeAims = Blocks.Pass(run, state.Count, (start, end) => Lanes.Run(new ExpKernel(logAims, context.Penalty), start, end));
    }

    /// <summary>Sets r to the law's secant at the gradient that the data suggests.</summary>
    /// <returns>The largest ratio of the two curvatures there.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Guess()
    {
        (double least, double greatest) = (1, 1);
        Span<double> logs = stackalloc double[Lanes.BlockSize], growths = stackalloc double[Lanes.BlockSize];
        for (int first = 0; first < logAims.Length; first += Lanes.BlockSize)
        {
            int count = Math.Min(Lanes.BlockSize, logAims.Length - first);
            Span<double> logT = logs[..count], aims = logAims.AsSpan(first, count);
            context.LogExpectedGradients(first, logT);
            foreach (ref double log in logT)
            {
                log = double.MaxNative(log, StartLogGradient);
            }

            context.Triangles.Law.Flux(first, logT, aims, growths[..count]);
            for (int i = 0; i < count; i++)
            {
                aims[i] = double.ClampNative(aims[i] - logT[i], -StartLogRange, StartLogRange);
                least = double.MinNative(least, growths[i]);
                greatest = double.MaxNative(greatest, growths[i]);
            }
        }

        TakeSizes();
        return Math.Max(greatest, 1 / least);
    }

    public bool HasThresholdEverywhere()
    {
        WorkingLaw law = context.Triangles.Law;
        Span<double> memory = stackalloc double[Lanes.BlockSize];
        bool has = law.HasThreshold;
        for (int first = 0; has && first < logAims.Length; first += Lanes.BlockSize)
        {
            Span<double> thresholds = memory[..Math.Min(Lanes.BlockSize, logAims.Length - first)];
            law.Thresholds(first, thresholds);
            has = !thresholds.Contains(0);
        }

        return has;
    }

    public Misfit Measure(bool followsDirection, double thawed)
    {
        this.followsDirection = followsDirection;
        floors = new Floors(Resolution * context.TypicalGradient + LeastGradient, 0);
        if (!context.Triangles.Law.IsPowerLaw)
        {
            sums.Collect(context.Run, addResiduals);
            floors = floors with { Residual = Math.Max(thawed * context.TypicalGradient, Math.Sqrt(sums.Total(0) / sums.Total(1))) };
        }

        sums.Collect(context.Run, addMisfits);
        return new Misfit(sums.Total(0) / sums.Total(1), sums.Total(2) / sums.Total(3), sums.Total(4) > 0);
    }

    public void Apply()
    {
        if (floating.HasCaps || context.Triangles.HasDirection)
        {
            takeDirections();
        }

        TakeSizes();
    }

    private void TakeSizes()
    {
        floating.Cap(logAims);
        floating.DropMultipliers();
        PenaltyRange.Fit(context, logAims);
        takeAims();
    }

    /// <summary>Finds a block's aims. With sums it measures their misfit, and without it takes their directions.</summary>
    [SkipLocalsInit]
    private void Aim(int start, int end, Span<double> misfits)
    {
        TriangleState state = context.Triangles;
        Span<double> growths = stackalloc double[end - start], turns = stackalloc double[state.HasDirection ? end - start : 0];
        Lanes.Run(new AimKernel(state, floors, logAims, growths), start, end);
        if (state.HasDirection)
        {
            Lanes.Run(new DirectionKernel(context, growths, followsDirection, turns, takesAim: misfits.IsEmpty), start, end);
        }

        if (!misfits.IsEmpty)
        {
            floating.KeepCaps(logAims, start, end);
            Lanes.Run(new MisfitKernel(state, floors.Least, logAims, turns, misfits), start, end);
        }
    }

    /// <summary>Adds ∫ |∇u − ν|² to sums[0], and the area to sums[1].</summary>
    private readonly ref struct ResidualKernel(TriangleState state, Span<double> sums) : ILaneKernel
    {
        private readonly Span<double> sums = sums;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            T square = 0, area = 0;
            for (int i = start; i < end; i += T.Count)
            {
                T x = T.Load(state.GradientX, i) - T.Load(state.NuX, i), y = T.Load(state.GradientY, i) - T.Load(state.NuY, i);
                square += T.Load(state.Area, i) * (x * x + y * y);
                area += T.Load(state.Area, i);
            }

            sums[0] += T.Sum(square);
            sums[1] += T.Sum(area);
        }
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
