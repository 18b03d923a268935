using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Roots;

/// <summary>
/// a t^m + r t = |z| as e^(K + M s) + e^s = 1, where t = Reach · e^s and Reach = |z| / r. The left side is convex and
/// increasing in s, and below <see cref="Upper"/> neither term exceeds 1, so nothing overflows.
/// </summary>
internal readonly struct ScaledEquation<T>
    where T : struct, ILanes<T>
{
    public readonly T Reach, LogReach, M, K, Upper;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScaledEquation(in RootBatch batch, int index)
    {
        T magnitude = T.Load(batch.Magnitude, index);
        Reach = magnitude / T.Load(batch.Penalty, index);
        LogReach = T.Log(Reach);
        M = T.Load(batch.Exponent, index) - 1;
        K = T.Load(batch.LogCoefficient, index) + M * LogReach - T.Log(magnitude);
        Upper = T.Min(0, 0 - K / M);
    }
}
