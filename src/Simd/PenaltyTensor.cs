using System.Runtime.CompilerServices;

namespace PxFramework.Simd;

/// <summary>The penalty as a matrix: r k along its direction e, and r / k across it.</summary>
internal static class PenaltyTensor
{
    /// <summary>e and k on the triangles from <paramref name="i"/> on. A scalar r has k = 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T X, T Y, T K) Frame<T>(TriangleState state, int i)
        where T : struct, ILanes<T> => state.HasDirection
        ? (T.Load(state.DirectionX, i), T.Load(state.DirectionY, i), T.Load(state.Anisotropy, i))
        : (1, 0, 1);

    /// <summary>r d on the triangles from <paramref name="i"/> on, whether or not r has a direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T X, T Y) Times<T>(TriangleState state, int i, T x, T y)
        where T : struct, ILanes<T>
    {
        T r = T.Load(state.Penalty, i);
        if (!state.HasDirection)
        {
            return (r * x, r * y);
        }

        T k = T.Load(state.Anisotropy, i), ex = T.Load(state.DirectionX, i), ey = T.Load(state.DirectionY, i);
        T along = r * k * (x * ex + y * ey), across = r / k * (y * ex - x * ey);
        return (along * ex - across * ey, along * ey + across * ex);
    }
}
