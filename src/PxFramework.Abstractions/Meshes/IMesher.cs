namespace PxFramework;

/// <summary>Makes a triangulation with named boundaries and regions. Section <c>mesh</c>.</summary>
public interface IMesher
{
    /// <summary>Makes the mesh.</summary>
    /// <exception cref="InputException">The options, or a file that they name, describe no valid mesh.</exception>
    Mesh CreateMesh(MeshContext context);
}
