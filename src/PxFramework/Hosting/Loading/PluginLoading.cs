using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.Loader;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace PxFramework.Loading;

/// <summary>Loads a plugin DLL, with its own versions of its own dependencies, and lets it register its components.</summary>
internal static class PluginLoading
{
    /// <summary>The host and every plugin must mean the same thing by these.</summary>
    private static readonly Type[] SharedTypes = [typeof(IPlugin), typeof(IServiceCollection)];

    /// <summary>
    /// Services that a plugin may take. No shipped one does, and loading their assemblies would slow every start.
    /// </summary>
    private static Type[] ServiceTypes => [typeof(ILogger), typeof(IConfiguration), typeof(IOptions<>)];

    /// <summary>Unloading would turn off precompiled code, so each DLL is loaded once and kept.</summary>
    private static readonly ConcurrentDictionary<string, Lazy<AssemblyLoadContext>> Contexts = new();

    /// <summary>The plugins that ship beside the program: one folder each, named as its DLL.</summary>
    public static IEnumerable<string> Shipped()
    {
        string root = Path.Combine(AppContext.BaseDirectory, "plugins");
        return Directory.Exists(root)
            ? Directory.GetDirectories(root).Order(StringComparer.Ordinal)
                .SelectMany(folder =>
                    Path.Combine(folder, Path.GetFileName(folder) + ".dll") is var dll && File.Exists(dll) ? [dll] : PluginSearch.Find(folder))
            : [];
    }

    /// <param name="services">Takes the components.</param>
    /// <param name="dll">The plugin's full path.</param>
    /// <param name="isShipped">If not, a missing dependency is found now, and not when it is first used.</param>
    /// <exception cref="InputException">It cannot be loaded, or it has no components.</exception>
    public static void Register(IServiceCollection services, string dll, bool isShipped)
    {
        try
        {
            AssemblyLoadContext context =
                Contexts.GetOrAdd(dll, path => new(() => CreateContext(path, Shared(isShipped)))).Value;
            Assembly assembly = context.LoadFromAssemblyPath(dll);
            AssemblyName[] references = assembly.GetReferencedAssemblies();
            CheckVersions(dll, references, Shared(isShipped));
            foreach (AssemblyName reference in isShipped ? [] : references)
            {
                context.LoadFromAssemblyName(reference);
            }

            int before = services.Count;
            foreach (Type entry in assembly.GetExportedTypes().Where(type => type.IsAssignableTo(typeof(IPlugin)) && !type.IsAbstract))
            {
                ((IPlugin)Activator.CreateInstance(entry)!).Register(services);
            }

            if (!services.Skip(before).Any(service => service.ServiceType == typeof(ComponentDescriptor)))
            {
                throw new InputException($"plugin {dll} has no components. Give it a public class that implements IPlugin and calls AddComponent.");
            }
        }
        catch (FileNotFoundException exception) when (exception.FileName?.Contains("Version=", StringComparison.Ordinal) == true)
        {
            throw new InputException(
                $"plugin {dll} needs {exception.FileName.Split(", Culture")[0]}, which is not beside it. Copy the whole output of 'dotnet publish'.",
                    exception);
        }
        catch (Exception exception) when (exception is not InputException)
        {
            Exception cause = exception.GetBaseException();
            throw new InputException(
                $"plugin {dll} cannot be loaded: {cause.Message.Trim().TrimEnd('.')}. Publish it again, or report this to its author.", exception);
        }
    }

    private static Type[] Shared(bool isShipped) => isShipped ? SharedTypes : [.. SharedTypes, .. ServiceTypes];

    /// <summary>PluginLoader would build the same context, but first start a JSON serialiser, which takes as long as a small solve.</summary>
    private static AssemblyLoadContext CreateContext(string dll, Type[] shared) => shared
        .Aggregate(new AssemblyLoadContextBuilder().SetMainAssemblyPath(dll), (builder, type) =>
            builder.PreferDefaultLoadContextAssembly(type.Assembly.GetName()))
        .Build();

    /// <summary>Given newer contracts, the loader would fall back to the plugin's own copy, whose types the host does not know.</summary>
    private static void CheckVersions(string dll, AssemblyName[] references, Type[] shared)
    {
        foreach (AssemblyName ours in shared.Append(typeof(List<>)).Select(type => type.Assembly.GetName()))
        {
            string name = ours.Name == "System.Private.CoreLib" ? "System.Runtime" : ours.Name!;
            if (Array.Find(references, reference => reference.Name == name)?.Version is { } wanted && wanted > ours.Version)
            {
                throw new InputException(
                    $"plugin {dll} was built against {name} {wanted.ToString(3)}, and this host has {ours.Version!.ToString(3)}. " +
                    $"Update PxFramework, or build the plugin against version {ours.Version.ToString(3)}.");
            }
        }
    }
}
