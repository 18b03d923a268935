using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace PxFramework.Plugins.Writers.Vtu;

/// <summary>
/// The mesh's boundaries, regions and points as field data, which adds no cells. The layout is in docs/mesh-files.md.
/// Names are JSON in an array of bytes, because meshio refuses a file with an array of strings.
/// </summary>
internal static class VtuGroups
{
    private const int Version = 1;

    /// <param name="mesh">The mesh.</param>
    /// <param name="labels">The cell array <c>region</c>.</param>
    public static IEnumerable<VtuArray> Of(Mesh mesh, int[] labels)
    {
        var text = new ArrayBufferWriter<byte>();
        var members = new List<int>();
        using (var json = new Utf8JsonWriter(text))
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            json.WriteBoolean("exactShape", IsPolygon(mesh));
            WriteList(json, "boundaries", mesh.Boundaries, boundary => boundary.Edges, members);
            WriteList(json, "regions", mesh.Regions, region => region.Triangles, members);
            WriteList(json, "points", mesh.Points, point => point.Vertices, members);
            json.WriteNumber("connectivityHash", Hash(mesh.Triangles));
            json.WriteNumber("regionHash", Hash(labels));
            json.WriteNumber("membersHash", Hash(CollectionsMarshal.AsSpan(members)));
            json.WriteEndObject();
        }

        yield return VtuArray.Of("UInt8", "pxGroups", text.WrittenCount, i => text.WrittenSpan[i]).AsFieldData();
        if (members.Count > 0)
        {
            yield return VtuArray.Of("Int32", "pxGroupMembers", members.Count, i => members[i]).AsFieldData();
        }
    }

    /// <summary>The file cannot hold curves, so a mesh that has some must not claim that its edges are straight.</summary>
    private static bool IsPolygon(Mesh mesh) =>
        mesh.HasExactShape == true && mesh.Curves.Count == 0 && mesh.Boundaries.All(boundary => boundary.Project is null);

    private static void WriteList<T>(
        Utf8JsonWriter json, string key, IEnumerable<T> groups, Func<T, ReadOnlySpan<int>> membersOf, List<int> members)
        where T : MeshGroup
    {
        json.WriteStartArray(key);
        foreach (T group in groups)
        {
            json.WriteStartObject();
            json.WriteString("name", group.Name);
            if (group.Number is { } number)
            {
                json.WriteNumber("number", number);
            }

            if (group is MeshBoundary { Default: not BoundaryDefault.None } boundary)
            {
                json.WriteString("default", boundary.Default == BoundaryDefault.Dirichlet ? "dirichlet" : "zeroFlux");
            }

            json.WriteNumber("count", membersOf(group).Length);
            json.WriteEndObject();
            members.AddRange(membersOf(group));
        }

        json.WriteEndArray();
    }

    /// <summary>FNV-1a, a whole number at a time. The reader of meshes has the same.</summary>
    private static uint Hash(ReadOnlySpan<int> numbers)
    {
        uint hash = 2166136261;
        foreach (int number in numbers)
        {
            hash = unchecked((hash ^ (uint)number) * 16777619);
        }

        return hash;
    }
}
