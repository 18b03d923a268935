using Microsoft.Extensions.DependencyInjection;

namespace PxFramework;

/// <summary>The entry point of a plugin DLL: a public class with a parameterless constructor.</summary>
public interface IPlugin
{
    /// <summary>Adds the plugin's components with <see cref="ComponentRegistration"/>, and any services that they need.</summary>
    void Register(IServiceCollection services);
}
