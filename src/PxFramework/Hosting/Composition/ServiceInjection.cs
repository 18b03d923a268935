using System.Reflection;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace PxFramework.Composition;

/// <summary>
/// Supplies the constructor of a component that takes more than its options. Most do not, and then none of this is
/// loaded.
/// </summary>
internal static class ServiceInjection
{
    public static ServiceProvider Build(IServiceCollection services)
    {
        AddUsualServices(services);
        return services.BuildServiceProvider();
    }

    /// <summary>Adds empty ones where the program has registered none.</summary>
    private static void AddUsualServices(IServiceCollection services)
    {
        services.AddOptions();
        services.TryAddSingleton<ILoggerFactory>(NullLoggerFactory.Instance);
        services.TryAddSingleton(typeof(ILogger<>), typeof(Logger<>));
        services.TryAddSingleton<IConfiguration>(_ => new ConfigurationBuilder().Build());
    }

    /// <summary>
    /// The constructor may take the component's own options as they are, or as an <see cref="IOptions{T}"/>. A service
    /// that <paramref name="shared"/> has comes from there.
    /// </summary>
    public static object Create(IServiceProvider provider, Type component, object[] options, Func<Type, object?> shared)
    {
        ParameterInfo[][] constructors = Array.ConvertAll(component.GetConstructors(), one => one.GetParameters());
        bool Takes(Type type) => constructors.Any(one => one.Any(parameter => parameter.ParameterType == type));
        object Wrap(object record) => Takes(typeof(IOptions<>).MakeGenericType(record.GetType()))
            ? Activator.CreateInstance(typeof(OptionsWrapper<>).MakeGenericType(record.GetType()), record)!
            : record;
        object[] own = Array.ConvertAll(options, Wrap);
        IEnumerable<object> services = (constructors.MaxBy(one => one.Length) ?? [])
            .Where(parameter => !own.Any(parameter.ParameterType.IsInstanceOfType))
            .Select(parameter => shared(parameter.ParameterType))
            .OfType<object>();
        return ActivatorUtilities.CreateInstance(provider, component, [.. own, .. services]);
    }
}
