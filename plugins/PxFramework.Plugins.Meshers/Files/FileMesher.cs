using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework.Plugins.Meshers.Gmsh;
using PxFramework.Plugins.Meshers.Matlab;
using PxFramework.Plugins.Meshers.Tables;
using PxFramework.Plugins.Meshers.Vtk;
using PxFramework.Plugins.Meshers.Xdmf;
using PxFramework.Tables;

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
    private const string Formats = "Give a Gmsh .msh, Triangle .ele, FreeFEM .msh, text Medit .mesh, .vtu, .vtk, .xdmf or .mat "
        + "file, or a folder with the tables vertex_coordinates and elem_vertices.";

    public Mesh CreateMesh(MeshContext context)
    {
        string path = options.Path;
        if (Directory.Exists(path))
        {
            return TableCells.ReadChecked(() => TableSet.InFolder(path), context);
        }

        if (!File.Exists(path) && TriangleReader.Sibling(path + ".node", ".node") is { } nodes)
        {
            return TriangleReader.Read(nodes, context);
        }

        Scanner file = Scanner.Open(path);
        return LegacyVtkReader.Recognizes(file) ? new LegacyVtkReader(file, context).Read()
            : MatReader.Recognizes(file) ? MatReader.Read(file, context)
            : GmshReader.Recognizes(file) ? GmshReader.Read(file, context)
            : MeditReader.Recognizes(file) ? MeditReader.Read(file, context)
            : VtuReader.Recognizes(file) ? VtuReader.Read(file, context)
            : XdmfReader.Recognizes(file) ? XdmfReader.Read(file, context)
            : OctaveText.Split(file) is { Count: > 1 }
                ? TableCells.ReadChecked(() => TableSet.InFile(path, OctaveText.Split(file)), context)
            : TriangleReader.Recognizes(path) ? TriangleReader.Read(path, context)
            : TableSet.Recognizes(path)
                ? TableCells.ReadChecked(() => TableSet.InFolder(Path.GetDirectoryName(path)!, path), context)
            : FreeFemReader.Recognizes(file) ? FreeFemReader.Read(file, context)
            : throw new InputException($"{path} is not a mesh that px reads. {ForeignFormats.Remedy(file) ?? Formats}");
    }
}
