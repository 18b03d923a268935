using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using PxFramework.Simd;
using static System.FormattableString;

namespace PxFramework.Plugins.Laws;

internal sealed record TableLawOptions : IValidatableObject
{
    [Description("Pairs [t, flux], with t increasing. The curve starts at [0, 0] unless a pair has t = 0.")]
    public double[][]? Points { get; init; }

    [Description("A text or .npy table with the same pairs, in place of points.")]
    [FilePath]
    public string? Path { get; init; }

    [Description("The table's columns for t and for the flux, by header or by number from 1. "
        + "By default they are known by their names or units, and else taken in order, with a warning.")]
    [Length(2, 2)]
    public string[]? Columns { get; init; }

    [Description("Factors on the column of t and on that of the flux, as [1, 1000] for H in kA/m.")]
    [Length(2, 2)]
    public double[]? Scale { get; init; }

    [Description("The slope of the flux beyond the last pair, after scaling, as 1 / mu0 for saturated iron. "
        + "By default the last piece is continued, with a warning if the solution goes there.")]
    [Range(0.0, double.MaxValue)]
    public double? FinalSlope { get; init; }

    public (double T, double Flux) Scaled(double t, double flux) => (t * (Scale?[0] ?? 1), flux * (Scale?[1] ?? 1));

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
        else if (Scale is not null && !Scale.All(factor => factor is >= 1e-100 and <= 1e100))
        {
            yield return new("must be two factors above 0, from 1e-100 to 1e100, as in [1, 1000]", [nameof(Scale)]);
        }
    }
}

/// <summary>The straight lines through measured points, and one more beyond them.</summary>
internal sealed class TableLaw(TableLawOptions options) : ILaw
{
    private MeasuredCurve? measured;

    public double Flux(double t, LawSite site) => measured!.Curve.Threshold + measured.Curve.At(t).Excess;

    public Material Prepare(LawContext context)
    {
        measured ??= options.Points is { } points
            ? FromPoints(points, context.Key)
            : CurveFile.Read(options.Path!, options, context.Key);
        Array.ForEach(measured.Warnings, context.Warn);
        return new Tuned(this, context, measured, isOpenEnded: options.FinalSlope is null);
    }

    private MeasuredCurve FromPoints(double[][] points, string key)
    {
        (double, double)[] scaled = [.. points.Select(point => options.Scaled(point[0], point[1]))];
        return new MeasuredCurve(new Polyline(scaled, i => Invariant($"{key}.points[{i}]"), options.FinalSlope), null, []);
    }

    private sealed class Tuned(ILaw law, LawContext context, MeasuredCurve measured, bool isOpenEnded)
        : Material(law, context)
    {
        /// <summary>A solution that ends on the last pair passes it by its own error.</summary>
        private const double Slack = 1e-3;

        private readonly Polyline curve = measured.Curve;
        private readonly string key = context.Key;

        public override string? Description => measured.Description;

        public override string? Review(double largestT) => isOpenEnded && largestT > (1 + Slack) * curve.LastT
            ? Invariant($"{key}: the solution reaches t = {largestT:G4}, and the table ends at {curve.LastT:G4}. ")
                + Invariant($"Its last piece is continued, with the slope {curve.FinalSlope:G4}; add rows, or set {key}.finalSlope.")
            : null;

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
