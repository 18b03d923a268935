using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Laws;

internal sealed record CarreauOptions
{
    [Description("The relaxation time: the power law sets in at gradients above its inverse.")]
    [Range(0, double.MaxValue)]
    public Field Time { get; init; } = 1;

    [Description("The viscosity at large gradients. a is that at rest.")]
    [Range(0, double.MaxValue)]
    public Field Floor { get; init; } = 0;
}

/// <summary>t (floor + (a − floor) (1 + w)^((p−2)/2)), with w = (time t)².</summary>
internal sealed class CarreauLaw(CarreauOptions options) : ILaw
{
    public bool UsesExponent => true;

    public bool UsesCoefficient => true;

    public double Flux(double t, LawSite site)
    {
        double floor = site.ValueOf(options.Floor);
        return t * (floor
            + (site.Coefficient - floor) * Math.Pow(double.Hypot(1, site.ValueOf(options.Time) * t), site.Exponent - 2));
    }

    public Material Prepare(LawContext context)
    {
        (TriangleValues time, TriangleValues floor) = (context.Sample(options.Time), context.Sample(options.Floor));
        if (floor.Combine(context.Coefficient, (least, a) => least - a)
            .Combine(context.Exponent, (over, p) => p > 2 ? over : 0).Any(over => over > 0))
        {
            throw new InputException($"{context.Key}.floor is above a where p is above 2, so the flux falls; lower the floor.");
        }

        return new Tuned(this, context, time.Map(value => Math.Max(Math.Log(value), PowerTerm.None)), floor);
    }

    private sealed class Tuned(ILaw law, LawContext context, TriangleValues logTime, TriangleValues floor) : Material(law, context)
    {
        private readonly (TriangleValues P, TriangleValues A, TriangleValues LogTime, TriangleValues Floor) values =
            (context.Exponent, context.Coefficient, logTime, floor);

        public override void Thresholds(int first, Span<double> thresholds) => thresholds.Clear();

        public override void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth) =>
            Lanes.Run(new Kernel(this, first, logT, logExcess, growth), 0, logT.Length);

        public override void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness) =>
            Lanes.Run(new Kernel(this, first, logT, fullness, []), 0, logT.Length);

        /// <summary>Without room for the growth, it gives the fullness.</summary>
        private readonly ref struct Kernel(
            Tuned law, int first, ReadOnlySpan<double> logT, Span<double> output, Span<double> growth) : ILaneKernel
        {
            /// <summary>Below this p w, the integral's closed form cancels, and its series is right to rounding.</summary>
            private const double Small = 1e-3;

            private readonly ReadOnlySpan<double> logT = logT;
            private readonly Span<double> output = output, growth = growth;

            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            public void Run<T>(int start, int end)
                where T : struct, ILanes<T>
            {
                int count = logT.Length;
                ReadOnlySpan<double> ps = law.values.P.Slice(first, count), coefficients = law.values.A.Slice(first, count);
                ReadOnlySpan<double> logTimes = law.values.LogTime.Slice(first, count);
                ReadOnlySpan<double> floors = law.values.Floor.Slice(first, count);
                for (int i = start; i < end; i += T.Count)
                {
                    T p = T.Load(ps, i), floor = T.Load(floors, i), log = T.Load(logT, i);
                    T logW = T.Max(-600, 2 * (log + T.Load(logTimes, i)));
                    T w = T.Exp(T.Min(logW, 300)), logSum = T.Max(logW, T.Log(1 + w)), logPower = 0.5 * (p - 2) * logSum;

                    // Both parts of the viscosity are divided by the power where that is large.
                    T logUnit = T.Select(floor > 0, T.Max(logPower, 0), logPower);
                    T thinning = (T.Load(coefficients, i) - floor) * T.Exp(logPower - logUnit);
                    T least = T.Select(floor > 0, floor * T.Exp(0 - logUnit), 0);
                    T viscosity = least + thinning;
                    if (!growth.IsEmpty)
                    {
                        (log + logUnit + T.Log(viscosity)).Store(output, i);
                        T.Max(0, 1 + thinning / viscosity * (p - 2) * w / (1 + w)).Store(growth, i);
                        continue;
                    }

                    T closed = (1 + w - T.Exp(0 - logPower)) / (p * w), n = 0.5 * (p - 2);
                    T series = 0.5 * (1 + n * w * (0.5 + (n - 1) * w * (1.0 / 6 + (n - 2) * w / 24))) * T.Exp(0 - logPower);
                    ((0.5 * least + thinning * T.Select(
                        p * w < Small, series, T.Select(logW > 300, 1 / p, closed))) / viscosity).Store(output, i);
                }
            }
        }
    }
}
