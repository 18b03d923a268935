using PxFramework.Discretization;

namespace PxFramework.Running;

/// <summary>A configured mesher, and the uniform refinements that follow it.</summary>
internal sealed class MeshSource(IMesher mesher, int refinements)
{
    /// <summary>Even one triangle cannot be refined more often within the limit on triangles.</summary>
    public const int MaxRefinements = 13;

    public int Refinements => refinements;

    public static MeshContext ContextFor(RunContext run) => new(run);

    public Mesh Create(RunContext run)
    {
        MeshContext context = ContextFor(run);
        Mesh mesh = mesher.CreateMesh(context);
        context.CheckSize(mesh.TriangleCount * Math.Pow(4, refinements), refinements > 0 ? "mesh.refine" : "the mesher");
        for (int level = 0; level < refinements; level++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            mesh = new UniformRefinement(mesh).Fine;
        }

        return mesh;
    }
}
