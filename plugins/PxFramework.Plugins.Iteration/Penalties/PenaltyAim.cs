using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>The move of log r towards its aim on every triangle: measured first, and made only if it is worth it.</summary>
internal sealed class PenaltyAim
{
    public const double FinestResolution = 1e-8;

    private readonly PenaltyContext context;
    private readonly BlockSums sums;
    private readonly Action<int> measureBlock;
    private readonly Action<int> applyBlock;

    /// <summary>Each triangle's height before it is measured, and its move after.</summary>
    private readonly double[] moves;
    private double greatestHeight;

    public PenaltyAim(PenaltyContext context)
    {
        this.context = context;
        int count = context.Triangles.Count;
        (sums, moves) = (new BlockSums(count, 4), new double[count]);
        measureBlock = block => Lanes.RunBlock(new AimKernel(context.Triangles, Resolution, greatestHeight, moves, sums.Of(block)), block, count);
        applyBlock = block => Lanes.RunBlock(new MoveKernel(context.Penalty, moves), block, count);
    }

    /// <summary>The least gradient that r follows, relative to the height of u.</summary>
    public double Resolution { get; set; } = FinestResolution;

    /// <summary>The mean of |move|, weighted by area · r · |∇u − ν|², and by area · |∇u − ν|².</summary>
    public (double WhereEnergyIs, double Anywhere) Measure()
    {
        context.MeasureHeights().CopyTo(moves);
        greatestHeight = Extremes.Of(moves).Greatest;
        sums.Collect(context.Run, measureBlock);
        return (sums.Total(0) / sums.Total(1), sums.Total(2) / sums.Total(3));
    }

    public void Apply() => context.Run.For(Lanes.BlockCount(moves.Length), applyBlock);

    private readonly ref struct MoveKernel(Span<double> penalty, double[] moves) : ILaneKernel
    {
        private readonly Span<double> penalty = penalty;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                (T.Load(penalty, i) * T.Exp(T.Load(moves, i))).Store(penalty, i);
            }
        }
    }
}
