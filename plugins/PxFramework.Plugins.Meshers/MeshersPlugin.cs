using Microsoft.Extensions.DependencyInjection;
using PxFramework.Plugins.Meshers.Grids;

namespace PxFramework.Plugins.Meshers;

/// <summary>The default meshers.</summary>
public sealed class MeshersPlugin : IPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) => services
        .AddComponent<IMesher, RectangleMesher, RectangleOptions>("rectangle", "A grid with \"/\" diagonals, and boundaries left, right, bottom and top.")
        .AddComponent<IMesher, LShapeMesher, LShapeOptions>("l-shape", "A square without its upper right quarter, with boundaries left, right, bottom, top and notch.");
}
