using System.Runtime.InteropServices;

namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>Gives a rank those of px's variables that its launcher did not pass on.</summary>
internal static partial class Variables
{
    /// <summary>
    /// If any is new, the worker starts again in the same process: the loader reads its path only at a start.
    /// </summary>
    public static void Adopt(string[] variables)
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        bool hasChanged = false;
        foreach (string[] pair in variables.Select(variable => variable.Split('=', 2)))
        {
            string? own = Environment.GetEnvironmentVariable(pair[0]);
            string value = Merge(pair[0], own, pair[1]);
            hasChanged |= value != own && SetVariable(pair[0], value, overwrite: 1) == 0;
        }

        if (hasChanged)
        {
            string program = Environment.ProcessPath!;
            _ = Execute(program, [program, .. Environment.GetCommandLineArgs(), null]);
            throw new IOException($"{program} cannot be started again: {Marshal.GetLastPInvokeErrorMessage()}");
        }
    }

    /// <summary>
    /// The rank's own value was set for it, as by mpiexec -x, so it stands. A library path gains px's folders.
    /// </summary>
    private static string Merge(string name, string? own, string forwarded)
    {
        if (string.IsNullOrEmpty(own))
        {
            return forwarded;
        }

        return name.EndsWith("LIBRARY_PATH", StringComparison.Ordinal)
            ? string.Join(':', [own, .. forwarded.Split(':').Except(own.Split(':'))])
            : own;
    }

    // .NET keeps a copy of the environment, so what it sets would not reach native code.
    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetVariable(string name, string value, int overwrite);

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Execute(string program, [In] string?[] arguments);
}
