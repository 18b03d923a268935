namespace PxFramework;

/// <summary>The way to put files in a run's output folder.</summary>
public abstract class FileContext
{
    private readonly Action<string, Action<Stream>> writeFile;

    internal FileContext(
        RunContext run, string name, Action<string, Action<Stream>> writeFile) => (Run, Name, this.writeFile) = (run, name, writeFile);

    /// <summary>Threads, cancellation and warnings.</summary>
    public RunContext Run { get; }

    /// <summary>The run's name, from its configuration files.</summary>
    public string Name { get; }

    /// <summary>Writes one file, whole or not at all: it takes its name only after every writer has finished.</summary>
    /// <param name="fileName">A name with no folder, such as <c>solution.csv</c>.</param>
    /// <param name="write">Writes the content.</param>
    public void WriteFile(string fileName, Action<Stream> write) => writeFile(fileName, write);
}
