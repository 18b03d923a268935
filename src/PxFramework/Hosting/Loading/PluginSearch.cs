using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace PxFramework.Loading;

/// <summary>Finds the plugin DLLs at a place, from their metadata, without running any code.</summary>
internal static class PluginSearch
{
    private static readonly string Contracts = typeof(IPlugin).Assembly.GetName().Name!;
    private static readonly string[] NeverPlugins = [Contracts, "PxFramework", "PxFramework.Conformance", "px"];

    /// <summary>Takes a DLL, a plugin's folder, or a folder of such folders.</summary>
    /// <exception cref="InputException">There is no plugin there.</exception>
    public static string[] Find(string path)
    {
        const string Remedy = "Name a plugin's DLL or the folder that 'dotnet publish' made for it";
        if (File.Exists(path))
        {
            return Inspect(path) is { } assembly && IsCandidate(assembly)
                ? [path]
                : throw new InputException($"plugin {path} is not a .NET assembly that uses {Contracts}. {Remedy}.");
        }

        if (!Directory.Exists(path))
        {
            throw new InputException($"plugin {path} does not exist. {Remedy}.");
        }

        try
        {
            // A plugin's own subfolders hold its dependencies and, after a build, its published copy.
            string[] here = InFolder(path), names = [.. here.Select(Path.GetFileName).OfType<string>()];
            string[] found = [.. here, .. Directory.GetDirectories(path)
                .Order(StringComparer.Ordinal).SelectMany(InFolder).Where(dll => !names.Contains(Path.GetFileName(dll)))];
            return found.Length > 0
                ? found
                : throw new InputException($"plugin folder {path} and its subfolders hold no DLL that uses {Contracts}. {Remedy}.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"plugin folder {path} cannot be read: {exception.Message} Check its permissions.", exception);
        }
    }

    /// <summary>An assembly that another plugin in the folder uses is its helper, unless it has an entry point of its own.</summary>
    private static string[] InFolder(string folder)
    {
        string[] dlls = [.. Directory.GetFiles(folder, "*.dll").Order(StringComparer.Ordinal)];
        if (dlls.FirstOrDefault(dll => File.Exists(Path.ChangeExtension(dll, ".deps.json")) && Inspect(dll) is null) is { } damaged)
        {
            throw new InputException($"plugin {damaged} is damaged; publish or copy it again.");
        }

        Inspected[] candidates = [.. dlls.Select(Inspect).OfType<Inspected>().Where(IsCandidate)];
        return [.. candidates.Where(one => one.NamesEntryPoint || !candidates.Any(other => other.References.Contains(one.Name)))
            .Select(one => one.Path)];
    }

    private static bool IsCandidate(Inspected assembly) => assembly.References.Contains(Contracts) && !NeverPlugins.Contains(assembly.Name);

    private static Inspected? Inspect(string path)
    {
        try
        {
            using var file = new PEReader(File.OpenRead(path));
            if (!file.HasMetadata || file.GetMetadataReader() is not { IsAssembly: true } metadata)
            {
                return null;
            }

            return new Inspected(
                path,
                metadata.GetString(metadata.GetAssemblyDefinition().Name),
                [.. metadata.AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))],
                metadata.TypeReferences.Any(handle => metadata.StringComparer.Equals(metadata.GetTypeReference(handle).Name, nameof(IPlugin))));
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }

    private sealed record Inspected(string Path, string Name, string[] References, bool NamesEntryPoint);
}
