using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Materials;

/// <summary>
/// What the law says of a block of triangles, at one gradient each. It lives on the stack, and is indexed from 0.
/// </summary>
/// <param name="memory">Three numbers per triangle.</param>
internal readonly ref struct LawBatch(Span<double> memory)
{
    public const int Width = 3;

    public Span<double> LogT { get; } = memory[..(memory.Length / Width)];

    public Span<double> LogFlux { get; } = memory.Slice(memory.Length / Width, memory.Length / Width);

    public Span<double> Growth { get; } = memory[(2 * memory.Length / Width)..];

    /// <summary>Asks the law at the lengths of some vectors, held above a least length over the root of each area.</summary>
    public void Ask(TriangleState state, int first, double[] x, double[] y, double least)
    {
        Lanes.Run(new LogLengthKernel(x.AsSpan(first), y.AsSpan(first), state.AreaArray.AsSpan(first), least, LogT), 0,
            LogT.Length);
        state.Law.Flux(first, LogT, LogFlux, Growth);
    }

    private readonly ref struct LogLengthKernel(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> area, double least, Span<double> logs)
        : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = x, y = y, area = area;
        private readonly Span<double> logs = logs;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                T square = T.Load(x, i) * T.Load(x, i) + T.Load(y, i) * T.Load(y, i);
                (0.5 * T.Log(least > 0 ? T.Max(square, least * least / T.Load(area, i)) : square)).Store(logs, i);
            }
        }
    }
}
