using System.Globalization;

namespace PxFramework;

/// <summary>What a mesher may ask of the host.</summary>
public sealed class MeshContext
{
    private readonly long maxTriangles;
    private readonly string limitReason;

    internal MeshContext(RunContext run, long maxTriangles = Mesh.MaxTriangles, string limitReason = "the limit")
    {
        Run = run;
        this.maxTriangles = maxTriangles;
        this.limitReason = limitReason;
    }

    /// <summary>Threads, cancellation and warnings.</summary>
    public RunContext Run { get; }

    /// <summary>Refuses a mesh that is too large to solve on. Call it before allocating.</summary>
    /// <param name="triangles">The expected number of triangles.</param>
    /// <param name="source">The key or file that asks for them, such as <c>mesh.cells</c>.</param>
    /// <exception cref="InputException">There are too many.</exception>
    public void CheckSize(double triangles, string source)
    {
        if (!(triangles <= maxTriangles))
        {
            throw new InputException(string.Create(
                CultureInfo.InvariantCulture,
                $"{source} gives {triangles:G3} triangles, and {limitReason} is {maxTriangles:N0}; use a coarser mesh."));
        }
    }
}
