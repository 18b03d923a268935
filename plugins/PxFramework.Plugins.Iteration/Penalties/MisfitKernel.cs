using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// Adds up |log (aim / r)| with the weight area · r · |∇u − ν|², and that weight, in sums[0..2]; the same without r in
/// sums[2..4]; and in sums[4] the number of soft places, whose r is so far above its aim that their residual shows nothing.
/// </summary>
internal readonly ref struct MisfitKernel(
    TriangleState state, double leastGradient, double[] logAims, ReadOnlySpan<double> turns, Span<double> sums)
    : ILaneKernel
{
    private const double FarAbove = 8;

    /// <summary>The misfit of each direction in the block, if r has one.</summary>
    private readonly ReadOnlySpan<double> turns = turns;
    private readonly Span<double> sums = sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        T energyMisfit = 0, energyWeight = 0, misfit = 0, weight = 0, soft = 0;
        for (int i = start; i < end; i += T.Count)
        {
            T r = T.Load(state.Penalty, i), fall = T.Log(r) - T.Load(logAims, i);
            T x = T.Load(state.GradientX, i), y = T.Load(state.GradientY, i);
            T dx = x - T.Load(state.NuX, i), dy = y - T.Load(state.NuY, i);
            T residual = T.Load(state.Area, i) * (dx * dx + dy * dy);
            T distance = turns.IsEmpty ? T.Abs(fall) : T.Abs(fall) + T.Load(turns, i % Lanes.BlockSize);
            energyMisfit += r * residual * distance;
            energyWeight += r * residual;
            misfit += residual * distance;
            weight += residual;
            soft += T.Select(fall > FarAbove, T.Select(T.Abs(x) + T.Abs(y) > leastGradient, 1, 0), 0);
        }

        sums[0] += T.Sum(energyMisfit);
        sums[1] += T.Sum(energyWeight);
        sums[2] += T.Sum(misfit);
        sums[3] += T.Sum(weight);
        sums[4] += T.Sum(soft);
    }
}
