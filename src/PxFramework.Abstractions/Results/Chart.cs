namespace PxFramework;

/// <summary>One figure of a study.</summary>
public sealed class Chart
{
    internal Chart(string xLabel, string yLabel, bool isLogX, IReadOnlyList<ChartSeries> series)
    {
        XLabel = xLabel;
        YLabel = yLabel;
        IsLogX = isLogX;
        Series = series;
    }

    /// <summary>The name for its file, without an ending, such as <c>converge</c> or <c>sweep-integral</c>.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The title of the x axis.</summary>
    public string XLabel { get; }

    /// <summary>The title of the y axis.</summary>
    public string YLabel { get; }

    /// <summary>Whether the x axis is logarithmic.</summary>
    public bool IsLogX { get; }

    /// <summary>Whether the y axis is logarithmic. Values that are not positive are then left out.</summary>
    public bool IsLogY { get; internal init; } = true;

    /// <summary>
    /// If the varied values are not numbers: their names, which stand at x = 0, 1, 2 and so on. Otherwise it is empty.
    /// </summary>
    public IReadOnlyList<string> Categories { get; internal init; } = [];

    /// <summary>The curves.</summary>
    public IReadOnlyList<ChartSeries> Series { get; }
}
