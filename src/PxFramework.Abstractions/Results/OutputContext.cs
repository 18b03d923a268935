namespace PxFramework;

/// <summary>A result, and the way to put files in its output folder.</summary>
public abstract class OutputContext
{
    internal OutputContext()
    {
    }

    /// <summary>Threads, cancellation and warnings.</summary>
    public abstract RunContext Run { get; }

    /// <summary>The result.</summary>
    public abstract Solution Solution { get; }

    /// <summary>The run's name, from its configuration file.</summary>
    public abstract string Name { get; }

    /// <summary>The resolved configuration, as indented JSON.</summary>
    public abstract string Configuration { get; }

    /// <summary>Writes one file, whole or not at all: it takes its name only after <paramref name="write"/> has returned.</summary>
    /// <param name="fileName">A name with no folder, such as <c>solution.csv</c>.</param>
    /// <param name="write">Writes the content.</param>
    public abstract void WriteFile(string fileName, Action<Stream> write);
}
