namespace PxFramework;

/// <summary>What a study of several solves has to show, for a writer.</summary>
public sealed class StudyContext : FileContext
{
    internal StudyContext(RunContext run, string name, Action<string, Action<Stream>> writeFile, string command)
        : base(run, name, writeFile) => Command = command;

    /// <summary>The command, such as <c>sweep</c>, after which the study's files are named.</summary>
    public string Command { get; }

    /// <summary>Errors against the mesh size or the iteration, on a logarithmic y axis, if the study has them.</summary>
    public Chart? Chart { get; internal init; }

    /// <summary>All of the study's figures, with <see cref="Chart"/> first if there is one.</summary>
    public IReadOnlyList<Chart> Charts { get; internal init; } = [];

    /// <summary>The study's table.</summary>
    public StudyTable Table { get; internal init; } = new([], []);

    /// <summary>Solutions to show side by side, if the study has them.</summary>
    public IReadOnlyList<(string Label, Solution Solution)> Solutions { get; internal init; } = [];
}
