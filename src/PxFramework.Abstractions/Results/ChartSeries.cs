namespace PxFramework;

/// <summary>One entry of a <see cref="Chart"/>'s legend: a line, marked points, or both.</summary>
public sealed class ChartSeries
{
    internal ChartSeries(
        string label, IReadOnlyList<(double X, double Y)> line, IReadOnlyList<(double X, double Y, string Note)> marks)
    {
        Label = label;
        Line = line;
        Marks = marks;
    }

    /// <summary>Its name.</summary>
    public string Label { get; }

    /// <summary>The points to join.</summary>
    public IReadOnlyList<(double X, double Y)> Line { get; }

    /// <summary>The points to mark, each with a short note or none.</summary>
    public IReadOnlyList<(double X, double Y, string Note)> Marks { get; }

    /// <summary>Those of its points that come from a run that did not converge. A picture must tell them apart.</summary>
    public IReadOnlyList<(double X, double Y)> NotConverged { get; internal init; } = [];
}
