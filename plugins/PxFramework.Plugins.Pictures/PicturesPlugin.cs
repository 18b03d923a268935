using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Plugins.Pictures;

/// <summary>The default writer of pictures.</summary>
public sealed class PicturesPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) =>
        services.AddComponent<IOutputWriter, PngWriter>("png", "solution.png, with filled contours of u, and the picture of each study.");
}
