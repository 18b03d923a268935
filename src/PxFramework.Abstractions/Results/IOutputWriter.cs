namespace PxFramework;

/// <summary>Writes a result to files. Section <c>output</c>.</summary>
public interface IOutputWriter
{
    /// <summary>Writes the solution, whether or not it converged.</summary>
    void Write(OutputContext context);
}
