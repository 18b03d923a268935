using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Plugins.Pictures;

/// <summary>The default writers of pictures.</summary>
public sealed class PicturesPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) => services
        .AddComponent<IOutputWriter, PngWriter, PictureOptions>("png",
            "solution.png, with filled contours of u or another field, and the pictures of each study.")
        .AddComponent<IOutputWriter, SvgWriter, PictureOptions>("svg", "The pictures of png, as vectors.");
}
