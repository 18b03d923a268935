using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PxFramework.Plugins.Data.Images;

namespace PxFramework.Plugins.Meshers.Grids;

internal sealed record ImageMeshOptions
{
    [Description("A PNG, JPEG, BMP, GIF, TGA or PGM image.")]
    [Required]
    [FilePath]
    public string Path { get; init; } = "";
}

/// <summary>The rectangle whose vertices are the centres of the pixels.</summary>
internal sealed class ImageMesher(ImageMeshOptions options) : IMesher
{
    public Mesh CreateMesh(MeshContext context)
    {
        GreyImage image = ImageFile.Read(options.Path);
        int across = image.Width - 1;
        int up = image.Height - 1;
        context.CheckSize(2.0 * across * up, options.Path);
        return new RectangleMesher(new RectangleOptions { X = [0, across], Y = [0, up], Cells = [across, up] }).CreateMesh(context);
    }
}
