using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Materials;

/// <summary>
/// The materials' laws in units of 2 to two powers, for gradients and for fluxes. With both 0 they are the problem's
/// own.
/// </summary>
[SkipLocalsInit]
internal sealed class ScaledLaw(MaterialMap materials) : WorkingLaw
{
    private const double Ln2 = 0.6931471805599453;

    public int GradientPower { get; set; }

    public int FluxPower { get; set; }

    public override bool IsPowerLaw => materials.IsPowerLaw;

    public override bool HasThreshold => materials.HasThreshold;

    /// <summary>The flux on one triangle.</summary>
    public double FluxAt(int triangle, double t)
    {
        (double log, double growth) = (0, 0);
        Flux(triangle, [Math.Log(Math.Max(t, Lanes.Tiny))], new Span<double>(ref log), new Span<double>(ref growth));
        return Math.Exp(log);
    }

    /// <summary>
    /// The t at which the flux on one triangle has a size: 0 up to its threshold, and +∞ beyond its bound.
    /// </summary>
    public double GradientAt(int triangle, double flux)
    {
        (double threshold, double logT) = (0, 0);
        Thresholds(triangle, new Span<double>(ref threshold));
        if (flux <= threshold)
        {
            return 0;
        }

        Invert(triangle, [Math.Log(flux - threshold)], new Span<double>(ref logT));
        return Math.Exp(logT);
    }

    /// <summary>Whether the flux grows faster than the gradient in the end. Only then does u feel a single point.</summary>
    public bool OutgrowsGradient(int triangle) => FinalGrowth(triangle) > 1 + 1e-5;

    /// <summary>t g′ / g at a t far beyond any that a mesh resolves.</summary>
    public double FinalGrowth(int triangle) => GrowthAt(triangle, 1e30);

    /// <summary>The most flux that a triangle can carry, or +∞. One that stays the same from t = e^100 to e^200 is that.</summary>
    public double BoundOn(int triangle) =>
        FluxAt(triangle, Math.Exp(200)) is var far && far < 1e300 && far <= (1 + 1e-9) * FluxAt(triangle, Math.Exp(100))
            ? far
            : double.PositiveInfinity;

    public double GrowthAt(int triangle, double t)
    {
        (double log, double growth) = (0, 0);
        Flux(triangle, [Math.Log(Math.Max(t, Lanes.Tiny))], new Span<double>(ref log), new Span<double>(ref growth));
        return growth;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Thresholds(int first, Span<double> thresholds)
    {
        if (!HasThreshold)
        {
            thresholds.Clear();
            return;
        }

        double scale = Math.ScaleB(1, Math.Clamp(-FluxPower, -1022, 1023));
        for (int start = 0, count; start < thresholds.Length; start += count)
        {
            (Zone zone, count) = materials.RunAt(first + start, thresholds.Length - start);
            Span<double> part = thresholds.Slice(start, count);
            zone.Material.Thresholds(first + start, part);
            ReadOnlySpan<double> factors = zone.LogFactor is null ? [] : zone.Context.GivenCoefficient.Slice(first + start, count);
            Lanes.Run(new ScaleKernel(part, scale, factors), 0, count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth)
    {
        Span<double> real = stackalloc double[logT.Length];
        Shift(logT, GradientPower * Ln2, [], 0, real);
        for (int start = 0, count; start < real.Length; start += count)
        {
            (Zone zone, count) = materials.RunAt(first + start, real.Length - start);
            Span<double> part = logExcess.Slice(start, count);
            zone.Material.Excess(first + start, real.Slice(start, count), part, growth.Slice(start, count));
            Shift(part, -FluxPower * Ln2, zone.LogFactor is { } factor ? factor.Slice(first + start, count) : [], 1, part);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Flux(int first, ReadOnlySpan<double> logT, Span<double> logFlux, Span<double> growth)
    {
        Excess(first, logT, logFlux, growth);
        if (HasThreshold)
        {
            Span<double> thresholds = stackalloc double[logT.Length];
            Thresholds(first, thresholds);
            Lanes.Run(new ThresholdKernel(thresholds, logFlux, growth), 0, logT.Length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void Invert(int first, ReadOnlySpan<double> logExcess, Span<double> logT)
    {
        Span<double> real = stackalloc double[logT.Length];
        Shift(logT, GradientPower * Ln2, [], 0, logT);
        for (int start = 0, count; start < real.Length; start += count)
        {
            (Zone zone, count) = materials.RunAt(first + start, real.Length - start);
            Span<double> part = real.Slice(start, count);
            Shift(logExcess.Slice(start, count), FluxPower * Ln2,
                zone.LogFactor is { } factor ? factor.Slice(first + start, count) : [], -1, part);
            zone.Material.Invert(first + start, part, logT.Slice(start, count));
        }

        Shift(logT, -GradientPower * Ln2, [], 0, logT);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness)
    {
        Span<double> real = stackalloc double[logT.Length];
        Shift(logT, GradientPower * Ln2, [], 0, real);
        for (int start = 0, count; start < real.Length; start += count)
        {
            (Zone zone, count) = materials.RunAt(first + start, real.Length - start);
            zone.Material.Fullness(first + start, real.Slice(start, count), fullness.Slice(start, count));
        }
    }

    private static void Shift(
        ReadOnlySpan<double> source, double by, ReadOnlySpan<double> factors, double sign, Span<double> target) =>
        Lanes.Run(new ShiftKernel(source, by, factors, sign, target), 0, source.Length);

    /// <summary>source + by + sign · factors, if there are any.</summary>
    private readonly ref struct ShiftKernel(
        ReadOnlySpan<double> source, double by, ReadOnlySpan<double> factors, double sign, Span<double> target)
        : ILaneKernel
    {
        private readonly ReadOnlySpan<double> source = source, factors = factors;
        private readonly Span<double> target = target;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                T value = T.Load(source, i) + by;
                (factors.IsEmpty ? value : value + sign * T.Load(factors, i)).Store(target, i);
            }
        }
    }

    /// <summary>Multiplies values by a scale, and by factors if there are any.</summary>
    private readonly ref struct ScaleKernel(Span<double> values, double scale, ReadOnlySpan<double> factors) : ILaneKernel
    {
        private readonly Span<double> values = values;
        private readonly ReadOnlySpan<double> factors = factors;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                (T.Load(values, i) * (factors.IsEmpty ? scale : scale * T.Load(factors, i))).Store(values, i);
            }
        }
    }

    /// <summary>From log h and its growth to those of g(0) + h.</summary>
    private readonly ref struct ThresholdKernel(
        ReadOnlySpan<double> thresholds, Span<double> logs, Span<double> growth) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> thresholds = thresholds;
        private readonly Span<double> logs = logs, growth = growth;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                T threshold = T.Load(thresholds, i), log = T.Load(logs, i), excess = T.Exp(log), whole = threshold + excess;
                T.Select(threshold > 0, T.Max(log, T.Log(whole)), log).Store(logs, i);
                (T.Load(growth, i) * (excess / whole)).Store(growth, i);
            }
        }
    }
}
