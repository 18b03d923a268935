using PxFramework.Running;

namespace PxFramework.Output;

/// <summary>Runs the writers on one result.</summary>
internal sealed class ResultFiles(OutputFolder folder, Outcome outcome, string name, RunContext run) : OutputContext
{
    public override RunContext Run => run;

    public override Solution Solution => outcome.Solution;

    public override string Name => name;

    public override string Configuration => outcome.Configuration.ToJson(indented: true);

    public override void WriteFile(string fileName, Action<Stream> write) => folder.Write(fileName, write);

    /// <summary>A writer that fails does not stop the others. Returns the failures.</summary>
    public IReadOnlyList<string> WriteAll(IEnumerable<IOutputWriter> writers)
    {
        var failures = new List<string>();
        foreach (IOutputWriter writer in writers)
        {
            try
            {
                writer.Write(this);
            }
            catch (Exception exception) when (exception is ComponentException or InputException)
            {
                failures.Add(exception.Message);
            }
        }

        return failures;
    }
}
