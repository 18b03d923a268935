namespace PxFramework.Plugins.Pictures;

/// <summary>It names no type of ScottPlot, which is therefore loaded only when something is drawn.</summary>
internal sealed class PngWriter : IOutputWriter
{
    /// <summary>
    /// Without mesh.png: few runs write it, and listing it would refuse others that have an input of that name.
    /// </summary>
    public IEnumerable<string> FileNames => ["solution.png"];

    public void Write(OutputContext context)
    {
        context.WriteFile("solution.png", stream => ContourFigure.Save([("", context.Solution)], stream));
        if (context.Solution.Adaptation.Count > 0)
        {
            context.WriteFile("mesh.png", stream => ContourFigure.SaveMesh(context.Solution, stream));
        }
    }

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
