using Microsoft.Extensions.DependencyInjection;
using PxFramework.Plugins.Pictures;

namespace PxFramework;

/// <summary>Registers the writers of pictures without loading any DLL by path.</summary>
public static class PictureRegistration
{
    /// <summary>Adds the writers <c>png</c> and <c>svg</c>.</summary>
    public static IServiceCollection AddPictures(this IServiceCollection services)
    {
        new PicturesPlugin().Register(services);
        return services;
    }
}
