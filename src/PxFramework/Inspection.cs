namespace PxFramework;

/// <summary>A configuration that has been checked, with its mesh and its data, and not solved.</summary>
public sealed class Inspection
{
    internal Inspection(Mesh mesh, string configuration, IReadOnlyDictionary<string, string> data)
    {
        Mesh = mesh;
        Configuration = configuration;
        Data = data;
    }

    /// <summary>The mesh.</summary>
    public Mesh Mesh { get; }

    /// <summary>The configuration as JSON, with every default filled in and every path absolute.</summary>
    public string Configuration { get; }

    /// <summary>A description of each entry of <c>data</c> that a formula uses.</summary>
    public IReadOnlyDictionary<string, string> Data { get; }
}
