using System.Runtime.InteropServices;
using static PxFramework.Plugins.Petsc.Worker.Native;
using static PxFramework.Plugins.Petsc.Worker.PetscException;

namespace PxFramework.Plugins.Petsc.Worker;

/// <summary>Starts PETSc with its options, and tells which of them it has not read.</summary>
internal static unsafe class OptionDatabase
{
    /// <summary>The signals are .NET's. BoomerAMG is what PETSc takes from hypre unless told otherwise.</summary>
    private static readonly (string Name, string? Value)[] Defaults =
        [("-no_signal_handler", null), ("-ksp_type", "cg"), ("-pc_type", "hypre"), ("-ksp_rtol", "1e-6")];

    /// <summary>What PetscFinalize reads, which is too late for a warning.</summary>
    private static readonly string[] ReadAtTheEnd =
    [
        "-citations", "-get_total_flops", "-mpidump", "-nox", "-nox_warning", "-objects_dump", "-options_left",
        "-options_view", "-x_virtual", "-malloc_view", "-malloc_dump", "-memory_view", "-log_view", "-log_view_memory",
    ];

    /// <summary>
    /// PetscInitialize lays petscrc files, PETSC_OPTIONS and the command line over what is set before it.
    /// </summary>
    public static void Initialize(string[] options)
    {
        // The usual handler prints a trace from every rank, and ends some. px reports the error once instead.
        Check(PetscPushErrorHandler(ReturnErrorHandler, 0));
        foreach ((string name, string? value) in Defaults)
        {
            Check(PetscOptionsSetValue(0, name, value));
        }

        // PETSc keeps these pointers for good.
        nint[] words = [.. options.Prepend("px-worker").Select(Marshal.StringToCoTaskMemUTF8)];
        int count = words.Length;
        var arguments = (nint*)NativeMemory.AllocZeroed((nuint)count + 1, (nuint)sizeof(nint));
        words.CopyTo(new Span<nint>(arguments, count));
        Check(PetscInitialize(ref count, ref arguments, 0, 0));
    }

    public static string[] Unused()
    {
        Check(PetscOptionsLeftGet(0, out int count, out nint* names, out nint* values));
        string[] unused =
            Array.ConvertAll(new Span<nint>(names, count).ToArray(), name => $"-{Marshal.PtrToStringUTF8(name)}");
        Check(PetscOptionsLeftRestore(0, ref count, ref names, ref values));
        return [.. unused.Except(ReadAtTheEnd, StringComparer.OrdinalIgnoreCase)];
    }
}
