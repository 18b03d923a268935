using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using PxFramework.Simd;

namespace PxFramework.Plugins.Laws;

internal sealed record TableLawOptions : IValidatableObject
{
    [Description("Pairs [t, flux], with t increasing. The curve starts at [0, 0] unless a pair has t = 0.")]
    public double[][]? Points { get; init; }

    [Description("A text or .npy table with the same pairs, in place of points.")]
    [FilePath]
    public string? Path { get; init; }

    [Description("The table's columns for t and for the flux, by header or by number from 1. "
        + "The default is B and H if it has those, and else its two columns.")]
    [Length(2, 2)]
    public string[]? Columns { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Points is null == Path is null)
        {
            yield return new("needs either points or a path; give one of them");
        }
        else if (Points is not null && (Points.Length == 0 || Array.Exists(Points, point => point.Length != 2)))
        {
            yield return new("must be a list of pairs, as in [[0, 0], [1, 2]]", [nameof(Points)]);
        }
        else if (Points is not null && Columns is not null)
        {
            yield return new("applies only to a table in a file; remove it, or give a path", [nameof(Columns)]);
        }
    }
}

/// <summary>The straight lines through measured points, the last one continued.</summary>
internal sealed class TableLaw(TableLawOptions options) : ILaw
{
    private Polyline? curve;

    public double Flux(double t, LawSite site) => curve!.Threshold + curve.At(t).Excess;

    public Material Prepare(LawContext context)
    {
        curve ??= options.Points is { } points
            ? new Polyline([.. points.Select(point => (point[0], point[1]))], i =>
                FormattableString.Invariant($"{context.Key}.points[{i}]"))
            : CurveFile.Read(options.Path!, options.Columns, context.Key);
        return new Tuned(this, context, curve);
    }

    private sealed class Tuned(ILaw law, LawContext context, Polyline curve) : Material(law, context)
    {
        public override void Thresholds(int first, Span<double> thresholds) => thresholds.Fill(curve.Threshold);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Excess(int first, ReadOnlySpan<double> logT, Span<double> logExcess, Span<double> growth)
        {
            Lanes.Run(new Convert(logT, logExcess, toLog: false), 0, logT.Length);
            for (int i = 0; i < logT.Length; i++)
            {
                double t = logExcess[i];
                (double excess, double slope) = curve.At(logExcess[i]);
                logExcess[i] = excess;
                growth[i] = excess > 0 ? slope * t / excess : 1;
            }

            Lanes.Run(new Convert(logExcess, logExcess, toLog: true), 0, logT.Length);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Fullness(int first, ReadOnlySpan<double> logT, Span<double> fullness)
        {
            Lanes.Run(new Convert(logT, fullness, toLog: false), 0, logT.Length);
            foreach (ref double value in fullness)
            {
                value = curve.Fullness(value);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Invert(int first, ReadOnlySpan<double> logExcess, Span<double> logT)
        {
            for (int i = 0; i < logT.Length; i++)
            {
                logT[i] = Math.Max(Math.Log(curve.Reaching(Math.Exp(logExcess[i]))), PowerTerm.None);
            }
        }
    }

    private readonly ref struct Convert(ReadOnlySpan<double> source, Span<double> target, bool toLog) : ILaneKernel
    {
        /// <summary>Leaves room for t times a slope.</summary>
        private const double LogMost = 400;

        private readonly ReadOnlySpan<double> source = source;
        private readonly Span<double> target = target;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>(int start, int end)
            where T : struct, ILanes<T>
        {
            for (int i = start; i < end; i += T.Count)
            {
                (toLog ? T.Log(T.Load(source, i)) : T.Exp(T.Min(T.Load(source, i), LogMost))).Store(target, i);
            }
        }
    }
}
