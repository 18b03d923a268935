using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using PxFramework.Configuration;
using PxFramework.Problems;

namespace PxFramework.Composition;

/// <summary>The installed components, by kind and name, and the container that supplies their constructors.</summary>
internal sealed class Catalog : IDisposable
{
    /// <summary>Most components take only their options, and then the container is never started.</summary>
    private readonly Lazy<ServiceProvider> provider;

    /// <summary>A program's own container of the same services, which then serves in place of ours.</summary>
    private readonly IServiceProvider? started;

    /// <summary>The catalog that this one adds plugins to.</summary>
    private readonly Catalog? extended;
    private readonly List<ComponentDescriptor> components = [];
    private readonly ServiceDescriptor[] registered;

    /// <exception cref="InputException">A name is taken twice, or a component is of no known kind.</exception>
    public Catalog(IServiceCollection services, IServiceProvider? started = null, Catalog? extended = null)
    {
        this.started = started;
        this.extended = extended;
        var mistakes = new Mistakes();
        foreach (ComponentDescriptor component in services.Select(service => service.IsKeyedService ? null : service.ImplementationInstance)
            .OfType<ComponentDescriptor>())
        {
            if (ComponentKind.Of(component.Contract) is not { } kind || string.IsNullOrWhiteSpace(component.Name))
            {
                mistakes.Add(
                    $"{component.Source} registers '{component.Name}' as {component.Contract.Name}; give it a name, "
                    + "and register it as one of " +
                    $"{string.Join(", ", ComponentKind.All.Select(known => known.Contract.Name))}.");
            }
            else if (Find(kind, component.Name) is not { } first)
            {
                components.Add(component);
            }
            else if (first != component)
            {
                mistakes.Add(
                    $"{kind.Section} '{component.Name}' is registered by both {first.Source} and {component.Source}; "
                    + "rename one, or load only one of them.");
            }
        }

        mistakes.ThrowIfAny();
        registered = [.. services];
        provider = new(() => ServiceInjection.Build(Services()));
    }

    /// <summary>A copy of the registrations, to add to.</summary>
    public ServiceCollection Services() => [.. registered];

    public IEnumerable<ComponentDescriptor> Of(ComponentKind kind) => components.Where(component => component.Contract == kind.Contract);

    public ComponentDescriptor? Find(ComponentKind kind, string name) =>
        Of(kind).FirstOrDefault(component => component.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    public IServiceScope CreateScope() => (started ?? provider.Value).CreateScope();

    /// <summary>
    /// A started container takes no more plugins, so this catalog has a second one. The program's singletons must still
    /// be the program's own. Null for any other service.
    /// </summary>
    public object? Shared(Type service) =>
        extended?.started is { } program
        && Array.FindLast(registered, one => one.ServiceType == service && !one.IsKeyedService) is { } last
        && last.Lifetime == ServiceLifetime.Singleton
        && extended.registered.Contains(last)
            ? program.GetService(service)
            : null;

    public void Dispose()
    {
        if (provider.IsValueCreated)
        {
            provider.Value.Dispose();
        }
    }
}
