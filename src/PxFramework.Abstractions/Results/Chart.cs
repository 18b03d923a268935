namespace PxFramework;

/// <summary>Curves of positive values, for a logarithmic y axis.</summary>
public sealed class Chart
{
    internal Chart(string xLabel, string yLabel, bool isLogX, IReadOnlyList<ChartSeries> series) =>
        (XLabel, YLabel, IsLogX, Series) = (xLabel, yLabel, isLogX, series);

    /// <summary>The title of the x axis.</summary>
    public string XLabel { get; }

    /// <summary>The title of the y axis.</summary>
    public string YLabel { get; }

    /// <summary>Whether the x axis is logarithmic too.</summary>
    public bool IsLogX { get; }

    /// <summary>The curves.</summary>
    public IReadOnlyList<ChartSeries> Series { get; }
}

/// <summary>One entry of a <see cref="Chart"/>'s legend: a line, marked points, or both.</summary>
public sealed class ChartSeries
{
    internal ChartSeries(string label, IReadOnlyList<(double X, double Y)> line, IReadOnlyList<(double X, double Y, string Note)> marks) =>
        (Label, Line, Marks) = (label, line, marks);

    /// <summary>Its name.</summary>
    public string Label { get; }

    /// <summary>The points to join.</summary>
    public IReadOnlyList<(double X, double Y)> Line { get; }

    /// <summary>The points to mark, each with a short note or none.</summary>
    public IReadOnlyList<(double X, double Y, string Note)> Marks { get; }
}
