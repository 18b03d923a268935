namespace PxFramework;

/// <summary>Writes a result to files. Section <c>output</c>.</summary>
public interface IOutputWriter
{
    /// <summary>The files that <see cref="Write"/> makes. Listing them lets px find a clash with an input before it solves, and not after.</summary>
    IEnumerable<string> FileNames => [];

    /// <summary>Writes the solution, whether or not it converged.</summary>
    void Write(OutputContext context);

    /// <summary>Adds to the results of <c>px compare</c>, <c>converge</c> or <c>sweep</c>. Most writers have nothing to add.</summary>
    void WriteStudy(StudyContext context)
    {
    }

    /// <summary>Shows the mesh of <c>px check --out</c>. Most writers have nothing to show.</summary>
    void WriteMesh(MeshOutputContext context)
    {
    }
}
