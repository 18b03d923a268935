using System.Runtime.CompilerServices;

namespace PxFramework.Discretization;

/// <summary>
/// What solves on one mesh have in common. It lives as long as the mesh, and solves may share it at once.
/// </summary>
internal sealed class MeshMemory(Mesh mesh)
{
    private static readonly ConditionalWeakTable<Mesh, MeshMemory> Known = [];

    /// <summary>The last layout for a scalar r, and for one with a direction.</summary>
    private readonly MatrixLayout?[] layouts = new MatrixLayout?[2];

    public Geometry Geometry => LazyInitializer.EnsureInitialized(ref field, () => new Geometry(mesh));

    public Renumbering Renumbering => LazyInitializer.EnsureInitialized(ref field, () => Renumbering.IfScattered(mesh));

    public static MeshMemory Of(Mesh mesh) => Known.GetValue(mesh, static mesh => new MeshMemory(mesh));

    /// <summary>For a mesh that is kept only to be looked at.</summary>
    public static void Forget(Mesh mesh) => Known.Remove(mesh);

    public MatrixLayout LayoutFor(DiscreteProblem problem, bool hasDirection)
    {
        ref MatrixLayout? last = ref layouts[hasDirection ? 1 : 0];
        return Volatile.Read(
            ref last) is { } known && known.Fits(problem) ? known : last = new MatrixLayout(problem, hasDirection);
    }
}
