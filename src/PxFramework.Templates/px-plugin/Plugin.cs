using Microsoft.Extensions.DependencyInjection;
using PxFramework;

namespace MyPlugin;

/// <summary>px finds this class and calls it. A new component is one class, and one line here.</summary>
public sealed class Plugin : IPlugin
{
    public void Register(IServiceCollection services) => services
        .AddComponent<IStoppingCriterion, SteadyCriterion, SteadyOptions>(
            "my-criterion", "Stops when the change has been small several times in a row.");
}
