namespace PxFramework.Plugins.Writers.Latex;

internal sealed class LatexWriter : IOutputWriter
{
    private static readonly string[] MeshKeys =
        ["vertices", "iterations", "energyLower", "energyUpper", "energyError", "seconds"];

    public IEnumerable<string> FileNames => ["solution.tex"];

    public void Write(OutputContext context)
    {
        Solution solution = context.Solution;
        context.WriteFile("solution.tex", FigureTable.Of(solution).Save);
        if (solution.Adaptation.Count > 0)
        {
            Tabular meshes = RunTable.Of(MeshKeys, [.. solution.Adaptation.Select(RowOf)]);
            context.WriteFile("meshes.tex", (meshes with { Notes = [.. NotesOn(solution)] }).Save);
        }
    }

    public void WriteStudy(StudyContext context)
    {
        if (context.Table.Columns.Count > 0)
        {
            StudyTable table = context.Table;
            context.WriteFile($"{context.Command}.tex", RunTable.Of(table.Columns, table.Rows, table.Headings).Save);
        }
    }

    private static object?[] RowOf(AdaptationStep step) =>
        [(double)step.Vertices, (double)step.Iterations, step.EnergyLower, step.EnergyUpper, step.EnergyError, step.Seconds];

    private static IEnumerable<string> NotesOn(Solution solution)
    {
        if (!solution.Converged)
        {
            yield return "The run did not converge.";
        }

        if (solution.Bounds is { IsGuaranteed: false })
        {
            yield return "The bounds are not guaranteed.";
        }
    }
}
