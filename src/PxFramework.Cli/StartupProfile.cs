using System.Reflection;
using System.Runtime;
using System.Runtime.Loader;
using Microsoft.Extensions.DependencyInjection;

namespace PxFramework.Cli;

/// <summary>
/// Has the runtime list the methods that a run compiles, and compile the last run's list on another core while this one
/// starts. The list holds no code and nothing of the problem, and a run without one is only slower.
/// </summary>
internal sealed class StartupProfile
{
    /// <summary>Names the folder for the lists. <c>off</c> means none.</summary>
    private const string FolderVariable = "PX_CACHE";

    private readonly string kept;

    /// <summary>The runtime writes a list in place, so each process gives it a name of its own.</summary>
    private readonly string own;

    private StartupProfile(string folder, string name)
    {
        kept = Path.Combine(folder, name);
        own = $"{kept}.{Environment.ProcessId}";
    }

    /// <summary>Null if the command does not solve, there is one core, or there is nowhere to keep a list.</summary>
    public static StartupProfile? Start(string[] arguments)
    {
        if (arguments is not ["solve" or "compare" or "converge" or "sweep", ..]
            || Environment.ProcessorCount == 1
            || Folder() is not { } folder)
        {
            return null;
        }

        string files = Array.IndexOf(arguments, "--no-output") < 0 ? "-files" : "";
        var profile = new StartupProfile(folder, $"{arguments[0]}{files}.jit");
        try
        {
            profile.Play(folder);
            return profile;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The last is a copy past the largest file size. What there is of the copy must go.
            profile.Finish(keep: false);
            return null;
        }
    }

    /// <summary>Ends the list. That of a run which failed is short, so it does not replace the last.</summary>
    public void Finish(bool keep)
    {
        ProfileOptimization.StartProfile(null);
        try
        {
            if (keep && File.Exists(own))
            {
                File.Move(own, kept, overwrite: true);
            }

            File.Delete(own);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The result stands without a list.
        }
    }

    /// <summary>
    /// The runtime's thread, which has no name, gives up at the first assembly on the list that the default context lacks.
    /// Other threads get no answer, so a plugin's missing dependency is still reported.
    /// </summary>
    private static Assembly? Resolve(AssemblyLoadContext context, AssemblyName name) =>
        Thread.CurrentThread is { IsBackground: true, IsThreadPoolThread: false, Name: null } ? FromShippedPlugin(name) : null;

    /// <summary>Each plugin has a context of its own, which is made once, by whichever thread comes first.</summary>
    private static Assembly? FromShippedPlugin(AssemblyName name)
    {
        try
        {
            new ServiceCollection().AddShippedPlugins();
        }
        catch (InputException)
        {
            // The main thread reports it.
            return null;
        }

        bool Holds(Assembly plugin) =>
            File.Exists(Path.Combine(Path.GetDirectoryName(plugin.Location) ?? "", $"{name.Name}.dll"));
        return AssemblyLoadContext.All.FirstOrDefault(context =>
            context != AssemblyLoadContext.Default && context.Assemblies.Any(Holds))
            ?.LoadFromAssemblyName(name);
    }

    private static string? Folder()
    {
        if (Environment.GetEnvironmentVariable(FolderVariable) is { Length: > 0 } chosen)
        {
            return chosen == "off" ? null : Path.GetFullPath(chosen);
        }

        string? caches = Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (string.IsNullOrEmpty(caches) && Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home)
        {
            caches = Path.Combine(home, ".cache");
        }

        return Path.IsPathRooted(caches) ? Path.Combine(caches, "px") : null;
    }

    private void Play(string folder)
    {
        Directory.CreateDirectory(folder);
        if (File.Exists(kept))
        {
            File.Copy(kept, own, overwrite: true);
        }

        AssemblyLoadContext.Default.Resolving += Resolve;
        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(own));

        // It has been read, and a run that is killed should leave nothing.
        File.Delete(own);
    }
}
