namespace PxFramework.Plugins.Pictures;

internal sealed class PngWriter(PictureOptions options) : PictureWriter(options.Field, "png")
{
    protected override void Save(Figure figure, Stream stream) => PngFile.Save(figure, stream);
}
