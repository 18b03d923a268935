using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Kernels;

/// <summary>The last roots, which are |ν|, for a batch that begins at triangle <paramref name="offset"/>.</summary>
internal readonly ref struct LastRootKernel(TriangleState state, int offset, Span<double> roots) : ILaneKernel
{
    private readonly Span<double> roots = roots;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>(int start, int end)
        where T : struct, ILanes<T>
    {
        for (int j = start; j < end; j += T.Count)
        {
            Lanes.Length(T.Load(state.NX, offset + j), T.Load(state.NY, offset + j)).Store(roots, j);
        }
    }
}
