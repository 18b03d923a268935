using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PxFramework.Simd;

/// <summary>A loop over a range of indices, written once for every width.</summary>
internal interface ILaneKernel
{
    /// <summary>The length of the range is a multiple of the number of lanes.</summary>
    void Run<T>(int start, int end)
        where T : struct, ILanes<T>;
}

/// <summary>Runs kernels at the widest width that the machine accelerates.</summary>
internal static class Lanes
{
    /// <summary>The indices in one piece of parallel work. It is fixed, so sums do not depend on the thread count.</summary>
    public const int BlockSize = 1024;

    /// <summary>Beyond it the vector exponential falls back to scalar code.</summary>
    public const double LogRange = 707;

    public const double Tiny = 1e-307;

    /// <summary>The logarithm of a length whose square is 0, or as good as that.</summary>
    public const double LogTinyLength = -353;

    public static int BlockCount(int count) => (count + BlockSize - 1) / BlockSize;

    public static void RunBlock<TKernel>(TKernel kernel, int block, int count)
        where TKernel : ILaneKernel, allows ref struct =>
        Run(kernel, block * BlockSize, Math.Min(count, (block + 1) * BlockSize));

    public static void Run<TKernel>(TKernel kernel, int start, int end)
        where TKernel : ILaneKernel, allows ref struct
    {
        int rest = end - (end - start) % (Vector512.IsHardwareAccelerated ? WideLanes.Count : PortableLanes.Count);
        RunWidest(kernel, start, rest);
        if (rest < end)
        {
            kernel.Run<OneLane>(rest, end);
        }
    }

    /// <summary>Passes the whole range, for a kernel whose indices are not lanes.</summary>
    public static void RunWidest<TKernel>(TKernel kernel, int start, int end)
        where TKernel : ILaneKernel, allows ref struct
    {
        if (Vector512.IsHardwareAccelerated)
        {
            kernel.Run<WideLanes>(start, end);
        }
        else
        {
            kernel.Run<PortableLanes>(start, end);
        }
    }

    /// <summary>The length of a vector whose square is within the range of a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Length<T>(T x, T y)
        where T : struct, ILanes<T> => T.Sqrt(x * x + y * y);
}
