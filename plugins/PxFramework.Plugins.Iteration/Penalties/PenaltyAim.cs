using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Iteration.Penalties;

/// <summary>How far r is from its aim.</summary>
/// <param name="WhereEnergyIs">The mean of |log (aim / r)|, weighted by area · r · |∇u − ν|².</param>
/// <param name="Anywhere">The same, weighted by area · |∇u − ν|².</param>
internal readonly record struct Misfit(double WhereEnergyIs, double Anywhere);

/// <summary>The r that each triangle should have: measured first, and taken up only if that is worth a factorisation.</summary>
internal sealed class PenaltyAim
{
    /// <summary>
    /// Under the true law, gradients below this share of the typical one count as that: they add up to far less than the
    /// promised 1e-6 of u.
    /// </summary>
    public const double Resolution = 1e-8;

    /// <summary>For a u that is constant.</summary>
    private const double LeastGradient = 1e-150;

    private readonly PenaltyContext context;
    private readonly FloatingParts floating;
    private readonly RoundingPath? path;
    private readonly BlockSums sums;
    private readonly Action<int> aimBlock;
    private readonly Action takeAims;
    private Aims aims = new([], []);
    private AimSettings settings;

    public PenaltyAim(PenaltyContext context, FloatingParts floating, RoundingPath? path)
    {
        this.context = context;
        this.floating = floating;
        this.path = path;
        TriangleState state = context.Triangles;
        sums = new BlockSums(state.Count, MisfitKernel.Width);
        aimBlock = block =>
        {
            Lanes.RunBlock(new AimKernel(state, settings, aims), block, state.Count);
            Lanes.RunBlock(new MisfitKernel(state, aims, floating.IsCapped, sums.Of(block)), block, state.Count);
        };
        takeAims = Blocks.Pass(context.Run, state.Count, (start, end) => Lanes.Run(new TakeKernel(context, aims), start, end));
    }

    /// <summary>Sets the first r, which is a scalar, and keeps the array.</summary>
    public void Start(double[] logPenalties)
    {
        aims = new Aims(logPenalties, new float[context.Anisotropy.Length]);
        Array.Fill(aims.Anisotropy, 1);
        Apply();
    }

    public Misfit Measure(bool isSlow)
    {
        double least = path?.Least ?? Resolution * context.TypicalGradient;
        settings = new AimSettings(least + LeastGradient, path is not null, isSlow);
        sums.Collect(context.Run, aimBlock);
        return new Misfit(sums.Total(0) / sums.Total(1), sums.Total(2) / sums.Total(3));
    }

    public void Apply()
    {
        floating.Cap(aims.LogPenalty);
        double logFactor = PenaltyRange.Fit(context, aims.LogPenalty);
        path?.Rescale(logFactor);
        takeAims();
    }

    /// <summary>r = e to the aim, along ν.</summary>
    private readonly struct TakeKernel(PenaltyContext context, Aims aims) : ILaneKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            TriangleState state = context.Triangles;
            for (int i = start; i < end; i += T.Count)
            {
                T.Exp(T.Load(aims.LogPenalty, i)).Store(context.Penalty, i);
                if (state.HasDirection)
                {
                    T x = T.Load(state.NuX, i), y = T.Load(state.NuY, i), length = Lanes.Length(x, y);
                    T hasDirection = length > LeastGradient, inverse = 1 / length;
                    T.Select(hasDirection, T.Load(aims.Anisotropy, i), 1).Store(context.Anisotropy, i);
                    T.Select(hasDirection, x * inverse, 1).Store(context.DirectionX, i);
                    T.Select(hasDirection, y * inverse, 0).Store(context.DirectionY, i);
                }
            }
        }
    }
}
