namespace PxFramework;

/// <summary>A configuration that has been checked, with its mesh and its data, and not solved.</summary>
public sealed class Inspection
{
    internal Inspection(
        Mesh mesh, string configuration, IReadOnlyDictionary<string, string> data, IReadOnlyDictionary<string, string> laws)
    {
        Mesh = mesh;
        Configuration = configuration;
        Data = data;
        Laws = laws;
    }

    /// <summary>The mesh.</summary>
    public Mesh Mesh { get; }

    /// <summary>The configuration as JSON, with every default filled in and every path absolute.</summary>
    public string Configuration { get; }

    /// <summary>A description of each entry of <c>data</c> that a formula uses.</summary>
    public IReadOnlyDictionary<string, string> Data { get; }

    /// <summary>What each law that has read a file took from it, by its key, such as <c>problem.law</c>.</summary>
    public IReadOnlyDictionary<string, string> Laws { get; }
}
