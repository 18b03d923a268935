using System.Numerics;
using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Roots;

/// <summary>
/// A group of equations F = Σ zᵢ² / (rᵢ t + g)² + μ / (t g) + ε / t = 1, in s = log t. F falls as s grows. Fluxes are in units of
/// the largest of |z|, √(r μ) and r ε, in which x = r t, y = h(t) and γ = g(0).
/// </summary>
internal readonly ref struct ScaledEquations
{
    /// <summary>
    /// The equations that are solved together: few enough to stay in the cache, and to wait little for the slowest.
    /// </summary>
    public const int GroupSize = 128, Memory = 12 * GroupSize;

    /// <summary>A root that is smaller is 0.</summary>
    public const double LogFloor = -690;

    /// <summary>x and y are held within e to ± this, so that their squares are in range.</summary>
    private const double LogRange = 230, Largest = 1e100;

    public readonly RootBatch Batch;
    public readonly int First;

    /// <summary>
    /// s, and one beyond which the sum over z is too small to give a root. That is <see cref="LogFloor"/> where the root is 0.
    /// </summary>
    public readonly Span<double> S, Ceiling;

    public readonly Span<double> Growth;
    private readonly Span<double> logExcess, logMagnitude, logReach, threshold, pull, excess, load, rounding, resolution;

    public ScaledEquations(RootBatch batch, int first, int count, Span<double> memory)
    {
        Batch = batch;
        First = first;
        S = memory[..count];
        Ceiling = memory.Slice(GroupSize, count);
        Growth = memory.Slice(2 * GroupSize, count);
        logExcess = memory.Slice(3 * GroupSize, count);
        logMagnitude = memory.Slice(4 * GroupSize, count);
        logReach = memory.Slice(5 * GroupSize, count);
        threshold = memory.Slice(6 * GroupSize, count);
        pull = memory.Slice(7 * GroupSize, count);
        excess = memory.Slice(8 * GroupSize, count);
        load = memory.Slice(9 * GroupSize, count);
        rounding = memory.Slice(10 * GroupSize, count);
        resolution = memory.Slice(11 * GroupSize, count);
    }

    public bool IsRounded => Batch.Rounding is not null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetUp<T>()
        where T : struct, ILanes<T>
    {
        Batch.Thresholds(First, threshold);
        (double logMu, double epsilon) = (Batch.Rounding?.LogEnergy ?? 0, Batch.Rounding?.Gradient ?? 0);
        bool isPlain = Batch.IsPowerLaw && Batch.Anisotropy.IsEmpty;
        for (int i = 0; i < S.Length; i += T.Count)
        {
            T magnitude = T.Load(Batch.Magnitude, First + i), r = T.Load(Batch.Penalty, First + i);
            T k = Batch.Anisotropy.IsEmpty ? 1 : T.Load(Batch.Anisotropy, First + i);
            T logR = T.Log(r), unit = T.Max(magnitude, Lanes.Tiny);
            if (IsRounded)
            {
                T root = T.Exp(0.5 * (logMu + logR));
                unit = T.Max(unit, T.Max(root, r * epsilon));
                T inverse = 1 / unit;
                (magnitude * inverse * (magnitude * inverse)).Store(load, i);
                (root * inverse * (root * inverse)).Store(rounding, i);
                (r * epsilon * inverse).Store(resolution, i);
            }

            T logUnit = T.Log(unit), log = logUnit - logR, gamma = T.Min(T.Load(threshold, i) / unit, Largest);
            T ceiling = isPlain && !IsRounded ? log : log + T.Log(T.Max(k, 1 / k) * (IsRounded ? 4 : 1 - gamma));
            logUnit.Store(logMagnitude, i);
            log.Store(logReach, i);
            gamma.Store(threshold, i);
            (IsRounded ? ceiling : T.Select(T.Min(1 - gamma, magnitude) > Lanes.Tiny, T.Max(ceiling, LogFloor), LogFloor))
                .Store(Ceiling, i);
        }
    }

    /// <summary>Finds x and y at <see cref="S"/>, for the vectors whose bits are set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AskLaw<T>(ulong vectors)
        where T : struct, ILanes<T>
    {
        Batch.Excess(First, S, logExcess, Growth);
        for (; vectors != 0; vectors &= vectors - 1)
        {
            int i = BitOperations.TrailingZeroCount(vectors) * T.Count;
            T.Exp(T.Max(-LogRange, T.Min(LogRange, T.Load(S, i) - T.Load(logReach, i)))).Store(pull, i);
            T.Exp(T.Max(-LogRange, T.Min(LogRange, T.Load(logExcess, i) - T.Load(logMagnitude, i)))).Store(excess, i);
        }
    }

    /// <summary>The most equations in a group, which has a bit for each vector.</summary>
    public static int SizeFor<T>()
        where T : struct, ILanes<T> => Math.Min(GroupSize, 64 * T.Count);

    public ulong AllVectors<T>()
        where T : struct, ILanes<T> => ulong.MaxValue >> (64 - S.Length / T.Count);

    /// <summary>F at <see cref="S"/>, −F′, F″, and by how much the range has cut off log y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T Value, T Fall, T Bend, T CutOff) At<T>(int i)
        where T : struct, ILanes<T>
    {
        T x = T.Load(pull, i), y = T.Load(excess, i), m = T.Load(Growth, i), g = y + T.Load(threshold, i);
        T rise = m * y, turn = m * rise, value, fall, bend;
        if (Batch.Anisotropy.IsEmpty)
        {
            (value, fall, bend) = Term(1, x, g, rise, turn);
        }
        else
        {
            T k = T.Load(Batch.Anisotropy, First + i);
            (value, fall, bend) = Term(T.Load(Batch.ShareAlong, First + i), x * k, g, rise, turn);
            (T across, T acrossFall, T acrossBend) = Term(T.Load(Batch.ShareAcross, First + i), x / k, g, rise, turn);
            value += across;
            fall += acrossFall;
            bend += acrossBend;
        }

        if (IsRounded)
        {
            T share = T.Load(load, i), inverse = 1 / (x * g), term = T.Load(rounding, i) * inverse;
            T growth = rise * x * inverse, rate = 1 + growth, last = T.Load(resolution, i) * g * inverse;
            value = share * value + term + last;
            fall = share * fall + term * rate + last;
            bend = share * bend + term * (rate * rate + growth * (growth - m)) + last;
        }

        // Where g is out of range, ε / t still leads to a rounded root.
        return (value, fall, bend, IsRounded ? 0 : T.Max(0, T.Load(logExcess, i) - T.Load(logMagnitude, i) - LogRange));
    }

    /// <summary>share / (x + g)² and its derivatives, from those of g.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (T Value, T Fall, T Bend) Term<T>(T share, T x, T g, T rise, T turn)
        where T : struct, ILanes<T>
    {
        T inverse = 1 / (x + g), value = share * inverse * inverse, rate = (x + rise) * inverse;
        return (value, 2 * value * rate, value * (6 * rate * rate - 2 * (x + turn) * inverse));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void StoreRoots<T>()
        where T : struct, ILanes<T>
    {
        for (int i = 0; i < S.Length; i += T.Count)
        {
            T s = T.Load(S, i);
            T.Select(s > LogFloor + 1, T.Exp(s), 0).Store(Batch.Roots, First + i);
        }
    }
}
