namespace PxFramework.Running;

/// <summary>A configured mesher, and the limits on what it makes.</summary>
internal sealed class MeshSource(IMesher mesher)
{
    public Mesh Create(RunContext run) => mesher.CreateMesh(new MeshContext(run));
}
