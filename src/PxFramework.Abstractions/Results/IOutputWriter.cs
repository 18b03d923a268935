namespace PxFramework;

/// <summary>Writes a result to files. Section <c>output</c>.</summary>
public interface IOutputWriter
{
    /// <summary>Writes the solution, whether or not it converged.</summary>
    void Write(OutputContext context);

    /// <summary>Adds to the results of <c>px compare</c>, <c>converge</c> or <c>sweep</c>. Most writers have nothing to add.</summary>
    void WriteStudy(StudyContext context)
    {
    }
}
