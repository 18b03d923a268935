using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Accelerators;

/// <summary>z = η + r ∇u.</summary>
internal sealed class NoAccelerator : IAccelerator
{
    private Action<int>? fillBlock;

    public bool SupportsDirection => true;

    public void Restart(AcceleratorContext context) => fillBlock ??= block => Lanes.RunBlock(new Kernel(context), block, context.Triangles.Count);

    public void Next(AcceleratorContext context) => context.Run.For(Lanes.BlockCount(context.Triangles.Count), fillBlock!);

    private readonly struct Kernel(AcceleratorContext context) : ILaneKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            TriangleState state = context.Triangles;
            for (int i = start; i < end; i += T.Count)
            {
                (T x, T y) = PenaltyTensor.Times(state, i, T.Load(state.GradientX, i), T.Load(state.GradientY, i));
                (T.Load(state.EtaX, i) + x).Store(context.ZX, i);
                (T.Load(state.EtaY, i) + y).Store(context.ZY, i);
            }
        }
    }
}
