using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Laws;

/// <summary>A threshold, a t^(p−1), and a second such term. This is the one place where the power law is tuned.</summary>
internal sealed class PowerSum : Material
{
    private readonly PowerTerm main;
    private readonly PowerTerm? second;
    private readonly TriangleValues? threshold;

    public PowerSum(ILaw law, LawContext context, TriangleValues? yield, PowerTerm? second)
        : base(law, context)
    {
        main = new PowerTerm(context.Coefficient, context.Exponent);
        this.second = second;
        threshold = new[] { yield, main.Threshold, second?.Threshold }.Aggregate(
            (sum, part) => sum is null || part is null ? sum ?? part : sum.Combine(part, (a, b) => a + b));
        IsPowerLaw = second is null && threshold?.Any(value => value > 0) != true;
    }

    private enum Job
    {
        Excess,
        Fullness,
        Invert,
    }

    public override bool IsPowerLaw { get; }

    public override void Thresholds(int first, Span<double> thresholds)
    {
        if (threshold is null)
        {
            thresholds.Clear();
        }
        else
        {
            threshold.Slice(first, thresholds.Length).CopyTo(thresholds);
        }
    }

    public override void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth) =>
        Lanes.Run(new Kernel(this, Job.Excess, first, logT, logExcess, growth), 0, logT.Length);

    public override void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness) =>
        Lanes.Run(new Kernel(this, Job.Fullness, first, logT, fullness, []), 0, logT.Length);

    public override void Invert(int first, ReadOnlySpan<double> logExcess, Span<double> logT)
    {
        if (second is null)
        {
            Lanes.Run(new Kernel(this, Job.Invert, first, logExcess, logT, []), 0, logT.Length);
        }
        else
        {
            base.Invert(first, logExcess, logT);
        }
    }

    private readonly ref struct Kernel(
        PowerSum law, Job job, int first, ReadOnlySpan<double> input, Span<double> output, Span<double> growth)
        : ILaneKernel
    {
        private readonly ReadOnlySpan<double> input = input;
        private readonly Span<double> output = output, growth = growth;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            ReadOnlySpan<double> ps = law.main.Exponent.Slice(first, input.Length);
            ReadOnlySpan<double> logAs = law.main.LogCoefficient.Slice(first, input.Length);
            if (law.second is { } second)
            {
                RunTwo<T>(start, end, ps, logAs, second.Exponent.Slice(first, input.Length),
                    second.LogCoefficient.Slice(first, input.Length));
                return;
            }

            for (int i = start; i < end; i += T.Count)
            {
                T p = T.Load(ps, i), logA = T.Load(logAs, i), given = T.Load(input, i);
                if (job == Job.Excess)
                {
                    (logA + (p - 1) * given).Store(output, i);
                    (p - 1).Store(growth, i);
                }
                else
                {
                    T beyond = T.Select(given > PowerTerm.None, double.PositiveInfinity, PowerTerm.None);
                    (job == Job.Fullness ? 1 / p : T.Select(p > 1, (given - logA) / (p - 1), beyond)).Store(output, i);
                }
            }
        }

        /// <summary>The growth and the fullness are those of the two terms, weighted by their shares of the flux.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void RunTwo<T>(int start, int end, ReadOnlySpan<double> ps, ReadOnlySpan<double> logAs,
            ReadOnlySpan<double> qs, ReadOnlySpan<double> logBs)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                T p = T.Load(ps, i), q = T.Load(qs, i), logT = T.Load(input, i);
                T one = T.Load(logAs, i) + (p - 1) * logT, other = T.Load(logBs, i) + (q - 1) * logT;
                T ratio = T.Exp(T.Max(-100, 0 - T.Abs(one - other))), share = T.Select(one > other, 1, ratio) / (1 + ratio);
                if (job == Job.Excess)
                {
                    (T.Max(one, other) + T.Log(1 + ratio)).Store(output, i);
                    (share * p + (1 - share) * q - 1).Store(growth, i);
                }
                else
                {
                    (share / p + (1 - share) / q).Store(output, i);
                }
            }
        }
    }
}
