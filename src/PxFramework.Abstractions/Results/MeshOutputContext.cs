namespace PxFramework;

/// <summary>The mesh of a configuration that has been checked and not solved, for a writer.</summary>
public sealed class MeshOutputContext : FileContext
{
    internal MeshOutputContext(RunContext run, string name, Action<string, Action<Stream>> writeFile, Mesh mesh)
        : base(run, name, writeFile) => Mesh = mesh;

    /// <summary>The mesh, with its names.</summary>
    public Mesh Mesh { get; }
}
