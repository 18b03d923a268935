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
    /// The constructor may take the component's own options as they are, or as an <see cref="IOptions{T}"/>.
    /// </summary>
    public static object Create(IServiceProvider provider, Type component, object[] options)
    {
        bool Takes(Type type) =>
            component.GetConstructors().Any(one => one.GetParameters().Any(parameter => parameter.ParameterType == type));
        return ActivatorUtilities.CreateInstance(provider, component, Array.ConvertAll(options, record =>
            Takes(typeof(IOptions<>).MakeGenericType(record.GetType()))
                ? Activator.CreateInstance(typeof(OptionsWrapper<>).MakeGenericType(record.GetType()), record)!
                : record));
    }
}
