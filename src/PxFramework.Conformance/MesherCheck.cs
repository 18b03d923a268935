using PxFramework.Threading;

namespace PxFramework.Conformance;

internal static class MesherCheck
{
    public static void Run(Func<IMesher> create)
    {
        Mesh mesh = Make(create, threads: 1), again = Make(create, threads: 2);
        ContractException.Unless(
            mesh.X.SequenceEqual(again.X) && mesh.Y.SequenceEqual(again.Y) && mesh.Triangles.SequenceEqual(again.Triangles),
            $"Two runs give different meshes. Seed any randomness, and do not depend on the thread count.");
        foreach (IReadOnlyList<MeshGroup> groups in new IReadOnlyList<MeshGroup>[] { mesh.Boundaries, mesh.Regions })
        {
            string? twice = groups.CountBy(group => group.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(entry => entry.Value > 1).Key;
            ContractException.Unless(twice is null, $"Two groups are named '{twice}'. A configuration cannot tell them apart.");
        }

        MeshGroup? empty = mesh.Boundaries.FirstOrDefault(part => part.Edges.IsEmpty)
            ?? (MeshGroup?)mesh.Regions.FirstOrDefault(part => part.Triangles.IsEmpty);
        ContractException.Unless(empty is null, $"The group '{empty?.Name}' is empty, so a condition on it would do nothing.");
    }

    private static Mesh Make(Func<IMesher> create, int threads)
    {
        using var run = new RunResources(threads);
        IMesher mesher = create();
        using var owner = mesher as IDisposable;
        try
        {
            Mesh? mesh = mesher.CreateMesh(new MeshContext(run));
            ContractException.Unless(mesh is not null, $"The mesher returns null.");
            return mesh!;
        }
        catch (InvalidMeshException exception)
        {
            ContractException.Unless(false, $"The mesh is invalid: {exception.Message}.");
            throw;
        }
    }
}
