using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework.Plugins.Meshers.Gmsh;
using PxFramework.Plugins.Meshers.Tables;
using PxFramework.Plugins.Meshers.Vtk;

namespace PxFramework.Plugins.Meshers.Files;

internal sealed record FileMeshOptions
{
    [Description("A mesh file, or a folder of tables.")]
    [Required]
    [FilePath]
    public string Path { get; init; } = "";
}

/// <summary>Recognises a format by its content. Formats of several files also need the files' names, to find the others.</summary>
internal sealed class FileMesher(FileMeshOptions options) : IMesher
{
    public Mesh CreateMesh(MeshContext context)
    {
        string path = options.Path;
        if (Directory.Exists(path))
        {
            return TableMeshReader.Read(TableSet.InFolder(path), context);
        }

        if (!File.Exists(path) && TriangleReader.Sibling(path + ".node", ".node") is { } nodes)
        {
            return TriangleReader.Read(nodes, context);
        }

        Scanner file = Scanner.Open(path);
        return GmshReader.Recognizes(file) ? GmshReader.Read(file, context)
            : MeditReader.Recognizes(file) ? MeditReader.Read(file, context)
            : VtuReader.Recognizes(file) ? VtuReader.Read(file, context)
            : OctaveText.Split(file) is { Count: > 1 } variables ? TableMeshReader.Read(TableSet.InFile(path, variables), context)
            : TriangleReader.Recognizes(path) ? TriangleReader.Read(path, context)
            : TableSet.Recognizes(path) ? TableMeshReader.Read(TableSet.InFolder(Path.GetDirectoryName(path)!, path), context)
            : FreeFemReader.Recognizes(file) ? FreeFemReader.Read(file, context)
            : throw new InputException($"{path} is not a mesh that px reads. {Remedy(file)}");
    }

    private static string Remedy(Scanner file) =>
        file.Rest.StartsWith("$NOD"u8) ? "It is in Gmsh's first format; open it in Gmsh, and export version 4."
        : file.Rest.StartsWith("MATLAB"u8) || file.Rest.StartsWith("PK"u8) ? TableSet.SaveAsText
        : file.Name.EndsWith(".geo", StringComparison.OrdinalIgnoreCase) ? "It is a geometry; set mesh.type to gmsh."
        : "Give a Gmsh .msh, Triangle .ele, FreeFEM .msh or text Medit .mesh file, or a folder with the tables vertex_coordinates and elem_vertices.";
}
