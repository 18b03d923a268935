namespace PxFramework;

/// <summary>The result of <c>px solve</c>, for a writer.</summary>
public sealed class OutputContext : FileContext
{
    internal OutputContext(RunContext run, string name, Action<string, Action<Stream>> writeFile, Solution solution, string configuration)
        : base(run, name, writeFile) => (Solution, Configuration) = (solution, configuration);

    /// <summary>The result.</summary>
    public Solution Solution { get; }

    /// <summary>The resolved configuration, as indented JSON.</summary>
    public string Configuration { get; }
}
