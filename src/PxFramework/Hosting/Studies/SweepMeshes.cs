using System.Text.RegularExpressions;
using PxFramework.Configuration;
using PxFramework.Discretization;
using PxFramework.Running;
using PxFramework.Threading;

namespace PxFramework.Studies;

/// <summary>Lets the runs of a sweep share a mesh, and with it its geometry, pattern and ordering.</summary>
/// <param name="run">It hears a mesh's warnings each time.</param>
/// <param name="budget">The bytes for meshes other than the one in use.</param>
internal sealed class SweepMeshes(RunResources run, long budget)
{
    /// <summary>A mesh with all that a solve remembers of it.</summary>
    private const long BytesPerTriangle = 400;

    private readonly OrderedDictionary<string, (Mesh Mesh, string[] Warnings)> meshes = [];

    public Mesh Of(PreparedSolve prepared)
    {
        string key = KeyOf(prepared.Resolved);
        bool isKnown = meshes.Remove(key, out (Mesh Mesh, string[] Warnings) made);
        ShrinkTo(budget);
        if (!isKnown)
        {
            made = (prepared.Mesher.Create(run), [.. run.Warnings]);
        }

        meshes.Add(key, made);
        run.Replace(made.Warnings);
        return made.Mesh;
    }

    /// <summary>Lets go of every mesh. Returns whether there was one besides the last in use.</summary>
    public bool Clear()
    {
        bool hadOthers = meshes.Count > 1;
        ShrinkTo(0);
        return hadOthers;
    }

    /// <summary>
    /// The mesher's resolved options, and the parameters and data too if one of those is a formula that names any.
    /// </summary>
    private static string KeyOf(Section resolved)
    {
        string mesh = resolved["mesh"]!.ToJson();
        Section[] named = [.. new[] { resolved["parameters"], resolved["data"] }.OfType<Section>()];
        string[] words = Regex.Split(Regex.Replace(mesh, "\"[^\"]*\":", ""), @"\W+");
        bool usesNames = words.Any(word => named.Any(section => section[word] is not null));
        return usesNames ? mesh + string.Concat(named.Select(section => section.ToJson())) : mesh;
    }

    /// <summary>The mesh that was used longest ago goes first.</summary>
    private void ShrinkTo(long bytes)
    {
        while (meshes.Values.Sum(made => made.Mesh.TriangleCount * BytesPerTriangle) > bytes)
        {
            MeshMemory.Forget(meshes.GetAt(0).Value.Mesh);
            meshes.RemoveAt(0);
        }
    }
}
