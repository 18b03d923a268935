using PxFramework.Discretization;

namespace PxFramework.Running;

/// <summary>A configured mesher, and the uniform refinements that follow it.</summary>
internal sealed class MeshSource(IMesher mesher, int refinements)
{
    /// <summary>Even one triangle cannot be refined more often within the limit on triangles.</summary>
    public const int MaxRefinements = 13;

    /// <summary>What the host needs with any components. The default linear solver needs as much again, and checks that itself.</summary>
    private const int LeastBytesPerTriangle = 400;

    public int Refinements => refinements;

    /// <summary>
    /// The first limit is the machine's or a container's. The second follows from one on address space, as with ulimit
    /// -v.
    /// </summary>
    public static long AvailableBytes() => Math.Min(
        GC.GetGCMemoryInfo().TotalAvailableMemoryBytes,
        GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") is long range and > 0 ? range : long.MaxValue);

    public static MeshContext ContextFor(RunContext run)
    {
        long bytes = AvailableBytes();
        long fitting = bytes / LeastBytesPerTriangle;
        return fitting < Mesh.MaxTriangles
            ? new(run, fitting, FormattableString.Invariant($"the most that can fit in {bytes / 1e9:0.0#} GB of memory"))
            : new(run);
    }

    public Mesh Create(RunContext run) => Create(ContextFor(run));

    public Mesh Create(MeshContext context)
    {
        Steps.SetUpMemory.AskForHugePages();
        Mesh mesh = mesher.CreateMesh(context);
        context.CheckSize(mesh.TriangleCount * Math.Pow(4, refinements), refinements > 0 ? "mesh.refine" : "the mesher");
        for (int level = 0; level < refinements; level++)
        {
            context.Run.Cancellation.ThrowIfCancellationRequested();
            mesh = new UniformRefinement(mesh).Fine;
        }

        return mesh;
    }
}
