namespace PxFramework.Plugins.Pictures;

/// <summary>It names no type of ScottPlot, which is therefore loaded only when something is drawn.</summary>
internal sealed class PngWriter : IOutputWriter
{
    public IEnumerable<string> FileNames => ["solution.png"];

    public void Write(OutputContext context) => context.WriteFile("solution.png", stream => ContourFigure.Save([("", context.Solution)], stream));

    public void WriteStudy(StudyContext context)
    {
        if (context.Chart is { } chart)
        {
            context.WriteFile($"{context.Command}.png", stream => ChartFigure.Save(chart, stream));
        }
        else if (context.Solutions.Count > 0)
        {
            context.WriteFile($"{context.Command}.png", stream => ContourFigure.Save(context.Solutions, stream));
        }
    }
}
