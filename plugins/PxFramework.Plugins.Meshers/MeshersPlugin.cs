using Microsoft.Extensions.DependencyInjection;
using PxFramework.Plugins.Data;
using PxFramework.Plugins.Meshers.Files;
using PxFramework.Plugins.Meshers.Gmsh;
using PxFramework.Plugins.Meshers.Grids;
using PxFramework.Plugins.Meshers.Polygons;

namespace PxFramework.Plugins.Meshers;

/// <summary>The default meshers. It also registers <see cref="DataPlugin"/>, which programs rely on.</summary>
public sealed class MeshersPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        AddMeshers(services);
        new DataPlugin().Register(services);
    }

    private static void AddMeshers(IServiceCollection services) => services
        .AddComponent<IMesher, RectangleMesher, RectangleOptions>(
            "rectangle", "A grid of triangles, with boundaries left, right, bottom and top.")
        .AddComponent<IMesher, LShapeMesher, LShapeOptions>(
            "l-shape", "A square without its upper right quarter, with boundaries left, right, bottom, top and notch.")
        .AddComponent<IMesher, DiscMesher, DiscOptions>("disc", "A disc, with the boundary circle.")
        .AddComponent<IMesher, PolygonMesher, PolygonOptions>(
            "polygon", "A polygon or a circle, with holes and named sides, in well-shaped triangles.")
        .AddComponent<IMesher, FileMesher, FileMeshOptions>(
            "file", "Reads Gmsh, Triangle, FreeFEM, Medit, VTK, XDMF or MATLAB files, or tables of vertices and triangles.")
        .AddComponent<IMesher, GmshMesher, GmshOptions>("gmsh", "Meshes a .geo file with the installed Gmsh.")
        .AddComponent<IMesher, ImageMesher, ImageMeshOptions>(
            "image", "A vertex on every pixel of an image, with boundaries left, right, bottom and top.");
}
