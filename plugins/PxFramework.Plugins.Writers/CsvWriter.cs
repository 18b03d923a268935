namespace PxFramework.Plugins.Writers;

internal sealed class CsvWriter : IOutputWriter
{
    public IEnumerable<string> FileNames => ["solution.csv", "history.csv"];

    public void Write(OutputContext context)
    {
        Solution solution = context.Solution;
        context.WriteFile("solution.csv", stream =>
        {
            var table = new NumberTable(stream, "x,y,u");
            for (int v = 0; v < solution.Mesh.VertexCount; v++)
            {
                table.Add(solution.Mesh.X[v], solution.Mesh.Y[v], solution.Values[v]);
            }
        });
        context.WriteFile("history.csv", stream =>
        {
            var table = new NumberTable(stream, "iteration,factorizations,seconds,relativeChange,energy,dualityGap");
            foreach (IterationRecord step in solution.History)
            {
                table.Add(step.Iteration, step.Factorizations, step.Seconds, step.RelativeChange, step.Energy, step.DualityGap);
            }
        });
    }
}
