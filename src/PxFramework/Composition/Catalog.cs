using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using PxFramework.Problems;

namespace PxFramework.Composition;

/// <summary>The installed components, by kind and name, and the container that supplies their constructors.</summary>
internal sealed class Catalog : IDisposable
{
    /// <summary>Most components take only their options, and then the container is never started.</summary>
    private readonly Lazy<ServiceProvider> provider;
    private readonly List<ComponentDescriptor> components = [];

    /// <exception cref="InputException">A name is taken twice, or a component is of no known kind.</exception>
    public Catalog(IServiceCollection services)
    {
        var mistakes = new Mistakes();
        foreach (ComponentDescriptor component in services.Select(service => service.IsKeyedService ? null : service.ImplementationInstance)
            .OfType<ComponentDescriptor>())
        {
            if (ComponentKind.Of(component.Contract) is not { } kind || string.IsNullOrWhiteSpace(component.Name))
            {
                mistakes.Add(
                    $"{Source(component)} registers '{component.Name}' as {component.Contract.Name}; give it a name, and register it as one of " +
                    $"{string.Join(", ", ComponentKind.All.Select(known => known.Contract.Name))}.");
            }
            else if (Find(kind, component.Name) is not { } first)
            {
                components.Add(component);
            }
            else if (first != component)
            {
                mistakes.Add(
                    $"{kind.Section} '{component.Name}' is registered by both {Source(first)} and {Source(component)}; rename one, or load only one of them.");
            }
        }

        mistakes.ThrowIfAny();
        ServiceCollection registered = [.. services];
        provider = new(registered.BuildServiceProvider);
    }

    /// <summary>The plugin that a component came from, as messages name it.</summary>
    public static string Source(ComponentDescriptor component) =>
        $"{component.Implementation.Assembly.GetName().Name} ({component.Implementation.Assembly.Location})";

    public IEnumerable<ComponentDescriptor> Of(ComponentKind kind) => components.Where(component => component.Contract == kind.Contract);

    public ComponentDescriptor? Find(ComponentKind kind, string name) =>
        Of(kind).FirstOrDefault(component => component.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    public IServiceScope CreateScope() => provider.Value.CreateScope();

    public void Dispose()
    {
        if (provider.IsValueCreated)
        {
            provider.Value.Dispose();
        }
    }
}
