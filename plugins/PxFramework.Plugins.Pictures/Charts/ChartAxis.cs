namespace PxFramework.Plugins.Pictures.Charts;

/// <summary>An axis of a chart: linear, logarithmic, or a row of names.</summary>
internal sealed class ChartAxis
{
    private const double Margin = 0.05;
    private const int WantedTicks = 8, MostNames = 40;

    private readonly double least, most;
    private readonly bool isLog;

    private ChartAxis(double least, double most, bool isLog, IEnumerable<(double At, string Label)> ticks)
    {
        this.least = least;
        this.most = most;
        this.isLog = isLog;
        Ticks = [.. ticks.Select(tick => ((tick.At - least) / (most - least), tick.Label))];
    }

    /// <summary>Each at its share of the way along. A minor one has no label.</summary>
    public IReadOnlyList<(double Share, string Label)> Ticks { get; }

    /// <summary>What the labels leave out, to follow the axis's name.</summary>
    public string Suffix { get; private init; } = "";

    public static ChartAxis Linear(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        double low = finite.Min();
        double high = finite.Max();
        if (!Scale.Varies(low, high))
        {
            double reach = Math.Max(1, Math.Abs(high));
            return new ChartAxis(high - reach, high + reach, false, [(high, Scale.Plain(high))]);
        }

        // Counts get no ticks between whole numbers.
        var scale = new Scale(low, high, finite.All(double.IsInteger) ? (int)Math.Min(WantedTicks, high - low) : WantedTicks);
        double margin = Margin * (high - low);
        var ticks = scale.Ticks(low - margin, high + margin);
        return new ChartAxis(low - margin, high + margin, false, ticks) { Suffix = scale.Suffix };
    }

    public static ChartAxis Logarithmic(IEnumerable<double> values, bool hasWholeDecades)
    {
        double[] logs = [.. values.Select(Math.Log10).Where(double.IsFinite).DefaultIfEmpty()];
        double margin = hasWholeDecades ? 0.1 : Math.Max(Margin * (logs.Max() - logs.Min()), 0.08);
        double low = hasWholeDecades ? Math.Floor(logs.Min() - margin) : logs.Min() - margin;
        double high = hasWholeDecades ? Math.Ceiling(logs.Max() + margin) : logs.Max() + margin;
        return new ChartAxis(low, high, true, Decades(low, high));
    }

    public static ChartAxis Named(IReadOnlyList<string> names) => new(-0.5, names.Count - 0.5, false,
        names.Select((name, i) => ((double)i, i % (1 + (names.Count - 1) / MostNames) == 0 ? Paper.Fit(name, 28) : "")));

    /// <summary>How far along a value lies, from 0 to 1. It is not finite for a value that the axis cannot show.</summary>
    public double ShareOf(double value) => ((isLog ? Math.Log10(value) : value) - least) / (most - least);

    /// <summary>Over few decades, 2 and 5 get labels too, and within one every digit does.</summary>
    private static IEnumerable<(double, string)> Decades(double least, double most)
    {
        double span = most - least;
        int every = 1 + (int)(span / 11);
        for (int power = (int)Math.Floor(least); power <= most; power++)
        {
            for (int digit = 1; digit <= (span < 7 ? 9 : 1); digit++)
            {
                if (power + Math.Log10(digit) is var at && at >= least && at <= most)
                {
                    bool isNamed = digit == 1 ? power % every == 0 : span < 0.5 || (digit is 2 or 5 && span < 2.2);
                    string factor = digit == 1 ? "" : $"{digit}×";
                    yield return (at, isNamed ? factor + Scale.PowerOfTen(power) : "");
                }
            }
        }
    }
}
