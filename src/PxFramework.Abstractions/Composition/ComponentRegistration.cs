using Microsoft.Extensions.DependencyInjection;

namespace PxFramework;

/// <summary>Registers components by kind and name. Built-in and outside components use the same calls.</summary>
/// <remarks>
/// Each solve gets its own instance, and disposes it if it is <see cref="IDisposable"/>.
/// The constructor may take the options and any registered service.
/// </remarks>
public static class ComponentRegistration
{
    /// <summary>Registers a component that has no options.</summary>
    /// <typeparam name="TContract">The kind, such as <see cref="IRootFinder"/>.</typeparam>
    /// <typeparam name="TComponent">The class that implements it.</typeparam>
    /// <param name="services">The container.</param>
    /// <param name="name">The <c>type</c> that selects it in a configuration.</param>
    /// <param name="description">One sentence, for <c>px plugins</c> and the schema.</param>
    public static IServiceCollection AddComponent<TContract, TComponent>(this IServiceCollection services, string name, string description)
        where TContract : class
        where TComponent : class, TContract =>
        services.AddSingleton(new ComponentDescriptor(typeof(TContract), name, description, typeof(TComponent), null));

    /// <summary>Registers a component whose constructor takes options.</summary>
    /// <typeparam name="TContract">The kind, such as <see cref="IRootFinder"/>.</typeparam>
    /// <typeparam name="TComponent">The class that implements it.</typeparam>
    /// <typeparam name="TOptions">
    /// A record whose settable properties are the configuration's keys, and whose initial values are the defaults.
    /// <c>Description</c>, <c>Range</c>, <c>Required</c>, <c>Length</c> and <see cref="FilePathAttribute"/> on a property,
    /// and <c>IValidatableObject</c> on the record, drive validation, <c>px plugins</c> and the schema.
    /// </typeparam>
    /// <param name="services">The container.</param>
    /// <param name="name">The <c>type</c> that selects it in a configuration.</param>
    /// <param name="description">One sentence, for <c>px plugins</c> and the schema.</param>
    public static IServiceCollection AddComponent<TContract, TComponent, TOptions>(this IServiceCollection services, string name, string description)
        where TContract : class
        where TComponent : class, TContract
        where TOptions : class, new() =>
        services.AddSingleton(new ComponentDescriptor(typeof(TContract), name, description, typeof(TComponent), typeof(TOptions)));
}
