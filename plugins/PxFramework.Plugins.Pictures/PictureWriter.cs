using System.Text.Json;
using PxFramework.Plugins.Pictures.Charts;

namespace PxFramework.Plugins.Pictures;

/// <summary>
/// Decides which figures there are, and names their files. It names no type of ScottPlot, which is therefore loaded only
/// when something is drawn.
/// </summary>
internal abstract class PictureWriter(PictureField shown, string format) : IOutputWriter
{
    /// <summary>Writers may run side by side, and all figures share the fonts.</summary>
    private static readonly Lock Drawing = new();

    /// <summary>Without the mesh: few runs draw it, and listing it would refuse others with an input of that name.</summary>
    public IEnumerable<string> FileNames => [$"{SolutionName}.{format}"];

    private string FieldName => JsonNamingPolicy.KebabCaseLower.ConvertName(shown.ToString());

    private string SolutionName => shown == PictureField.U ? "solution" : $"solution-{FieldName}";

    /// <summary>Figures that show no field are left to the writer of u, so that they are not written twice.</summary>
    private bool IsMain => shown == PictureField.U;

    public void Write(OutputContext context)
    {
        Solution solution = context.Solution;
        WriteSolutions(context, SolutionName, [(shown == PictureField.Mesh ? Panel.Describe(solution) : "", solution)]);
        if (IsMain && solution.Adaptation.Count > 0)
        {
            var edges = new Panel(Panel.Describe(solution), solution, PictureField.Mesh);
            Draw(context, "mesh", () => ContourFigure.Of([edges]));
        }
    }

    public void WriteStudy(StudyContext context)
    {
        Chart[] charts = IsMain
            ? [.. context.Charts.Prepend(context.Chart).OfType<Chart>().DistinctBy(chart => chart.Name)]
            : [];
        foreach (Chart chart in charts)
        {
            Draw(context, chart.Name, () => ChartFigure.Of(chart));
        }

        if (context.Solutions.Count > 0)
        {
            bool isPlain = IsMain && charts.All(chart => chart.Name != context.Command);
            WriteSolutions(context, isPlain ? context.Command : $"{context.Command}-field-{FieldName}", context.Solutions);
        }
    }

    public void WriteMesh(MeshOutputContext context)
    {
        if (IsMain)
        {
            Draw(context, "mesh", () => MeshFigure.Of(context.Mesh));
        }
    }

    protected abstract void Save(Figure figure, Stream stream);

    private void WriteSolutions(FileContext context, string name, IReadOnlyList<(string Label, Solution Solution)> runs)
    {
        Panel[] panels = [.. runs.Where(run => FieldValues.WhyMissing(shown, run.Solution) is null)
            .Select(run => new Panel(run.Label, run.Solution, shown))];
        if (runs.Select(run => FieldValues.WhyMissing(shown, run.Solution)).OfType<string>().FirstOrDefault() is { } reason)
        {
            string loss = panels.Length == 0 ? "is not written" : $"leaves out {runs.Count - panels.Length} of the runs";
            context.Run.Warn($"{name}.{format} {loss}: the field '{FieldName}' {reason}.");
        }

        if (panels.Length > PanelGrid.MostPanels)
        {
            context.Run.Warn($"{name}.{format} shows {PanelGrid.MostPanels} of the {panels.Length} runs, evenly chosen.");
        }

        if (panels.Length > 0)
        {
            Draw(context, name, () => ContourFigure.Of(PanelGrid.Choose(panels)));
        }
    }

    private void Draw(FileContext context, string name, Func<Figure> figure) => context.WriteFile($"{name}.{format}", stream =>
    {
        lock (Drawing)
        {
            Save(figure(), stream);
        }
    });
}
