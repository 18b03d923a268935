using System.Numerics;
using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Roots;

/// <summary>
/// A group of equations in s = log t, with fluxes in units of |z|: x = r t, y = h(t) and γ = g(0). A scalar r gives x + y = 1 − γ.
/// A direction gives ψ − γ = 1 − γ, with 1 / ψ² = Σ zᵢ² / (xᵢ + y + γ)². The left sides are nearly sums of exponentials of s.
/// </summary>
internal readonly ref struct ScaledEquations
{
    /// <summary>
    /// The equations that are solved together: few enough to stay in the cache, and to wait little for the slowest.
    /// </summary>
    public const int GroupSize = 128, Memory = 9 * GroupSize;

    /// <summary>A root that is smaller is 0.</summary>
    public const double LogFloor = -690;

    /// <summary>x and y are held within e to ± this, so that their squares are in range.</summary>
    private const double LogRange = 230;

    public readonly RootBatch Batch;
    public readonly int First;

    /// <summary>s, and above the root a bound on it, which is <see cref="LogFloor"/> where |z| ≤ g(0).</summary>
    public readonly Span<double> S, Ceiling;

    public readonly Span<double> Growth;
    private readonly Span<double> logExcess, logMagnitude, logReach, threshold, pull, excess;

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
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetUp<T>()
        where T : struct, ILanes<T>
    {
        Batch.Thresholds(First, threshold);
        bool isPlain = Batch.IsPowerLaw && Batch.Anisotropy.IsEmpty;
        for (int i = 0; i < S.Length; i += T.Count)
        {
            T magnitude = T.Max(T.Load(Batch.Magnitude, First + i), Lanes.Tiny);
            T reach = magnitude / T.Load(Batch.Penalty, First + i);
            T gamma = T.Load(threshold, i) / magnitude, log = T.Log(reach);
            T k = Batch.Anisotropy.IsEmpty ? 1 : T.Load(Batch.Anisotropy, First + i);
            T ceiling = isPlain ? log : T.Log(reach * (1 - gamma) * T.Max(k, 1 / k));
            T.Log(magnitude).Store(logMagnitude, i);
            log.Store(logReach, i);
            T.Min(gamma, 1).Store(threshold, i);
            T.Select(magnitude > Lanes.Tiny, T.Max(ceiling, LogFloor), LogFloor).Store(Ceiling, i);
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
            T.Exp(T.Max(-LogRange, T.Load(S, i) - T.Load(logReach, i))).Store(pull, i);
            T.Exp(T.Max(-LogRange, T.Min(LogRange, T.Load(logExcess, i) - T.Load(logMagnitude, i)))).Store(excess, i);
        }
    }

    /// <summary>The most equations in a group, which has a bit for each vector.</summary>
    public static int SizeFor<T>()
        where T : struct, ILanes<T> => Math.Min(GroupSize, 64 * T.Count);

    public ulong AllVectors<T>()
        where T : struct, ILanes<T> => ulong.MaxValue >> (64 - S.Length / T.Count);

    /// <summary>
    /// The left side at <see cref="S"/>, its first two derivatives in s, the right side, and the logarithm that the
    /// range cut off.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T Left, T Slope, T Bend, T Right, T CutOff) At<T>(int i)
        where T : struct, ILanes<T>
    {
        T logY = T.Load(logExcess, i) - T.Load(logMagnitude, i), m = T.Load(Growth, i), gamma = T.Load(threshold, i);
        T x = T.Load(pull, i), y = T.Load(excess, i), cutOff = T.Max(0, logY - LogRange);
        if (Batch.Anisotropy.IsEmpty)
        {
            return (x + y, x + m * y, x + m * m * y, 1 - gamma, cutOff);
        }

        T k = T.Load(Batch.Anisotropy, First + i), x1 = x * k, x2 = x / k, over1 = 1 / (x1 + y + gamma);
        T over2 = 1 / (x2 + y + gamma);
        T part1 = T.Load(Batch.ShareAlong, First + i) * over1 * over1, part2 = T.Load(Batch.ShareAcross, First + i) * over2 * over2;
        T square = 1 / T.Max(part1 + part2, Lanes.Tiny), psi = T.Sqrt(square), weight1 = part1 * square, weight2 = part2 * square;
        T rate1 = (x1 + m * y) * over1, rate2 = (x2 + m * y) * over2, rate = weight1 * rate1 + weight2 * rate2;
        T bend = weight1 * ((x1 + m * m * y) * over1 - 3 * rate1 * rate1)
            + weight2 * ((x2 + m * m * y) * over2 - 3 * rate2 * rate2);

        // ψ − γ lies between the two scalar left sides, which do not cancel.
        return (T.Min(T.Max(x1, x2) + y, T.Max(T.Min(x1, x2) + y, psi - gamma)), psi * rate, psi * (bend + 3 * rate * rate),
            1 - gamma, cutOff);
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
