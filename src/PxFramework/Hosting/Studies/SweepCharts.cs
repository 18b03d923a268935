namespace PxFramework.Studies;

/// <summary>A sweep's figures against its first key, with one curve for each combination of the other keys.</summary>
internal sealed class SweepCharts(Variation[] variations, IReadOnlyList<RunFigures> results)
{
    private readonly Variation along = variations[0];
    private readonly bool isNumeric = variations[0].Values.All(value => Variation.NumberOf(value) is not null);

    public IEnumerable<Chart> All()
    {
        string[] boundaries = [.. results.SelectMany(result => result.BoundaryFluxes.Keys).Distinct()];
        string[] curves = [.. results.SelectMany(result => result.InteriorFluxes.Keys).Distinct()];
        Chart[] charts =
        [
            Of("integral", "∫ u", [("∫ u", run => run.Integral)]),
            Of("max", "greatest u", [("max", run => run.Max)]),
            Of("energy", "energy", [("energy", run => run.Energy)]),
            Of("fluxes", "flux", [.. boundaries.Concat(curves).Distinct().Select(name => (name, FluxThrough(name)))]),
        ];
        return charts.Where(chart => along.Values.Count > 1 && chart.Series.Any(series => series.Line.Count > 0));
    }

    private static Func<RunFigures, double> FluxThrough(string name) =>
        run => run.BoundaryFluxes.GetValueOrDefault(
            name, run.InteriorFluxes.GetValueOrDefault(name, double.NaN));

    /// <summary>Values over more than two decades are drawn on a logarithmic axis, unless they are evenly spaced.</summary>
    private bool IsLogX()
    {
        double[] values = isNumeric ? [.. along.Values.Select(Place).Order()] : [];
        return values is [> 0, _, _, ..] && values[^1] > 100 * values[0] && values[values.Length / 2] < values[^1] / 4;
    }

    private double Place(string value) => isNumeric
        ? Variation.NumberOf(value)!.Value
        : along.Values.Index().First(entry => entry.Item == value).Index;

    private Chart Of(string name, string label, (string Name, Func<RunFigures, double> Of)[] figures)
    {
        IEnumerable<ChartSeries> series =
            from runs in results.GroupBy(result => Variation.Label(variations.Skip(1), result.Values.Skip(1)))
            from figure in figures
            select Series(
                runs.Key.Length == 0 ? figure.Name : figures.Length == 1 ? runs.Key : $"{figure.Name}, {runs.Key}", runs, figure.Of);
        return new Chart(along.Name, label, IsLogX(),
            [.. series])
        { Name = $"sweep-{name}", IsLogY = false, Categories = isNumeric ? [] : along.Values };
    }

    private ChartSeries Series(
        string label, IEnumerable<RunFigures> runs, Func<RunFigures, double> figure)
    {
        (double X, double Y, bool Converged)[] points =
            [.. runs.Select(run => (X: Place(run.Values[0]), Y: figure(run), run.Converged))
                .Where(point => double.IsFinite(point.Y)).Order()];
        return new ChartSeries(
            label, [.. points.Select(point => (point.X, point.Y))], [.. points.Select(point => (point.X, point.Y, ""))])
        {
            NotConverged = [.. points.Where(point => !point.Converged).Select(point => (point.X, point.Y))],
        };
    }
}
