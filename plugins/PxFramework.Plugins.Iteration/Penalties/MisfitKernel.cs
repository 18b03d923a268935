using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// Adds up the distance of r from its aim, in logarithms, with the weight area · r · |∇u − ν|², and that weight, in
/// sums[0..2], and the same without r in sums[2..4]. It also holds each aim within reach of r.
/// </summary>
internal readonly ref struct MisfitKernel(TriangleState state, Aims aims, float[] isCapped, Span<double> sums) : ILaneKernel
{
    public const int Width = 4;

    private readonly Span<double> sums = sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        T energyMisfit = 0, energyWeight = 0, misfit = 0, weight = 0;
        for (int i = start; i < end; i += T.Count)
        {
            T r = T.Load(state.Penalty, i), logR = T.Log(r);
            T held = T.Max(logR - PenaltyRange.MostDown, T.Min(logR + PenaltyRange.MostUp, T.Load(aims.LogPenalty, i)));
            T logAim = T.Max(PenaltyRange.LogFloor, held), fall = logR - logAim;
            logAim.Store(aims.LogPenalty, i);
            T x = T.Load(state.GradientX, i), y = T.Load(state.GradientY, i), nuX = T.Load(state.NuX, i), nuY = T.Load(state.NuY, i);
            T residual = T.Load(state.Area, i) * ((x - nuX) * (x - nuX) + (y - nuY) * (y - nuY));
            T distance = isCapped.Length == 0 ? T.Abs(fall) : T.Max(fall, (T.Load(isCapped, i) - 1) * fall);
            if (state.HasDirection)
            {
                // Half the trace of the old shape's inverse times the new one is the cosh of the logarithm of their ratio.
                (T ex, T ey, T old) = PenaltyTensor.Frame<T>(state, i);
                T k = T.Load(aims.Anisotropy, i), cross = nuX * ey - nuY * ex;
                T turned = cross * cross / T.Max(nuX * nuX + nuY * nuY, Lanes.Tiny), crossed = k * old;
                T cosh = ((1 - turned) * (k * k + old * old) + turned * (crossed * crossed + 1)) / (2 * crossed);
                distance += T.Log(cosh + T.Sqrt(T.Max(0, cosh * cosh - 1)));
            }

            energyMisfit += r * residual * distance;
            energyWeight += r * residual;
            misfit += residual * distance;
            weight += residual;
        }

        sums[0] += T.Sum(energyMisfit);
        sums[1] += T.Sum(energyWeight);
        sums[2] += T.Sum(misfit);
        sums[3] += T.Sum(weight);
    }
}
