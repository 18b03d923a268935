using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// For a block of triangles, the points (t, g(t)) of the true law that rounding takes to (|ν|, |η|), and the law's growth
/// t g′ / g there. It lives on the stack, and is indexed from 0.
/// </summary>
[SkipLocalsInit]
internal readonly ref struct LawPoints(TriangleState state, int first, Span<double> memory)
{
    public const int Width = 3;

    /// <summary>Stands for a length whose square has overflowed.</summary>
    public const double Huge = 1e150;

    public Span<double> LogT { get; } = memory[..(memory.Length / Width)];

    public Span<double> LogFlux { get; } = memory.Slice(memory.Length / Width, memory.Length / Width);

    public Span<double> Growth { get; } = memory[(2 * memory.Length / Width)..];

    /// <summary>Takes the roots of step 2, but no t below the least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FromRoots<T>(double least)
        where T : struct, ILanes<T>
    {
        for (int j = 0; j < LogT.Length; j += T.Count)
        {
            T.Log(T.Min(Huge, T.Max(least, T.Load(state.Root, first + j)))).Store(LogT, j);
        }

        state.Law.Flux(first, LogT, LogFlux, Growth);
    }

    /// <summary>For a μ that step 2 has not had, moves up the law until t g(t) is about |ν| |η| + μ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Round<T>(double logMu)
        where T : struct, ILanes<T>
    {
        const int MostSteps = 6;
        const double NearEnough = 0.05;
        Span<double> goals = stackalloc double[LogT.Length];
        for (int i = first, j = 0; j < goals.Length; i += T.Count, j += T.Count)
        {
            T x = T.Load(state.NuX, i) * T.Load(state.EtaX, i), y = T.Load(state.NuY, i) * T.Load(state.EtaY, i);
            T log = T.Select(x + y > 0, T.Log(T.Min(x + y, 1e300)), logMu - 50);
            (T.Max(log, logMu) + T.Log(1 + T.Exp(T.Max(-50, 0 - T.Abs(log - logMu))))).Store(goals, j);
        }

        for (int step = 0; step < MostSteps; step++)
        {
            bool isNear = true;
            for (int j = 0; j < goals.Length; j += T.Count)
            {
                T miss = T.Max(0, T.Load(goals, j) - T.Load(LogT, j) - T.Load(LogFlux, j));
                isNear &= T.All(miss < NearEnough);
                (T.Load(LogT, j) + miss / (1 + T.Load(Growth, j))).Store(LogT, j);
            }

            state.Law.Flux(first, LogT, LogFlux, Growth);
            if (isNear)
            {
                return;
            }
        }
    }
}
