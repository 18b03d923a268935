using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>
/// Aims the direction at that of ν, with k = √m, so that r₁ and r₂ are the two curvatures and the iteration is near Newton's
/// method. A direction is trusted only as far as it has settled: k stays within a factor |∇u| / |∇u − ν| of 1,
/// and m times nearer where m > 1, since the curvatures then change m times as fast as the gradient.
/// </summary>
/// <param name="context">The triangles.</param>
/// <param name="growths">m on each triangle of the block.</param>
/// <param name="isOn">False aims at k = 1.</param>
/// <param name="turns">
/// Receives, for the block, the logarithm of the factor by which the aim differs from the present shape of r.
/// </param>
/// <param name="takesAim">Whether to write the aim.</param>
internal readonly ref struct DirectionKernel(
    PenaltyContext context, ReadOnlySpan<double> growths, bool isOn, Span<double> turns, bool takesAim)
    : ILaneKernel
{
    private readonly ReadOnlySpan<double> growths = growths;
    private readonly Span<double> turns = turns;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        TriangleState state = context.Triangles;
        for (int i = start, j = start % Lanes.BlockSize; i < end; i += T.Count, j += T.Count)
        {
            T nuX = T.Load(state.NuX, i), nuY = T.Load(state.NuY, i), x = T.Load(state.GradientX, i);
            T y = T.Load(state.GradientY, i);
            T length = Lanes.Length(nuX, nuY), hasDirection = length > 1e-150, m = T.Load(growths, j);
            T settled = Lanes.Length(x, y) / T.Max(Lanes.Length(x - nuX, y - nuY), 1e-150);
            T limit = !isOn ? 1 : T.Select(hasDirection, T.Max(1, settled / T.Max(1, m)), 1);
            T k = T.Max(1 / limit, T.Min(limit, T.Sqrt(m)));
            T ex = T.Select(hasDirection, nuX / length, 1), ey = T.Select(hasDirection, nuY / length, 0);

            // Half the trace of the old shape's inverse times the new one is the cosh of the logarithm of their ratio.
            T old = T.Load(state.Anisotropy, i), sine = ex * T.Load(state.DirectionY, i) - ey * T.Load(state.DirectionX, i);
            T same = k / old, crossed = k * old;
            T cosh = 0.5 * ((1 - sine * sine) * (same + 1 / same) + sine * sine * (crossed + 1 / crossed));
            T.Log(cosh + T.Sqrt(T.Max(0, cosh * cosh - 1))).Store(turns, j);
            if (takesAim)
            {
                k.Store(context.Anisotropy, i);
                ex.Store(context.DirectionX, i);
                ey.Store(context.DirectionY, i);
            }
        }
    }
}
