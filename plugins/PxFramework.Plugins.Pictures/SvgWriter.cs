namespace PxFramework.Plugins.Pictures;

internal sealed class SvgWriter(PictureOptions options) : PictureWriter(options.Field, "svg")
{
    protected override void Save(Figure figure, Stream stream) => SvgFile.Save(figure, stream);
}
